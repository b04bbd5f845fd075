{ Sin, cos and arctan. An angle is reduced to a number of quarter turns, and a rest of at most pi/4
  that is kept in two parts, high + low. }

{ Multiplies a large x by as many bits of 2/pi as it needs, in limbs of 21 bits. The bits further
  left would add only whole turns. }
{$E'P.TURNS'}
function reducelarge(x: real; var high, low: real): integer;
const bits = 21; base = 10000000B; fractionlimbs = 8;
var part: array [0..3] of integer; fraction: array [0..fractionlimbs] of integer;
    first, i, j, rest, carry: integer; sign, term, sum, upper: real;
begin
  { x is the sum of part[j] * base ** (first + j). }
  first := (expo(x) - 47 + 2 * bits) div bits - 2;
  rest := coefficient(x); carry := 0;
  for j := 0 to 3 do begin
    carry := carry + rest mod base * trunc(1.0, expo(x) - 47 - first * bits);
    part[j] := carry mod base; carry := carry div base; rest := rest div base
  end;

  carry := 0;
  for i := fractionlimbs downto 0 do begin
    for j := 0 to 3 do
      if first + j + i > 0 then carry := carry + part[j] * twobypi(first + j + i);
    fraction[i] := carry mod base; carry := carry div base
  end;

  sign := 1;
  if fraction[1] >= base div 2 then begin
    sign := -1; fraction[0] := fraction[0] + 1;
    for i := 1 to fractionlimbs do fraction[i] := base - 1 - fraction[i]
  end;

  high := 0; low := 0;
  for i := 1 to fractionlimbs do
    if fraction[i] > 0 then begin
      term := scale(sign * fraction[i], -i * bits);
      sum := total(high, term, low);
      low := total(high, -sum, term) + low; high := sum
    end;

  upper := upperproduct(high, halfpi);
  term := lowerproduct(high, halfpi) + (high * halfpilow + low * halfpi);
  high := total(upper, term, 0); low := total(upper, -high, term);
  reducelarge := fraction[0]
end;

{ The sine of x plus so many quarter turns, for x >= 0. }
{$E'P.SINE'}
function turnedsine(x: real; quarters: integer): real;
const quarterpi = 0.7853981633974; twobypi = 0.63661977236758; large = 6000;
      { Pi/2 in three parts. The first two have 36 bits, so that their multiples are exact. }
      first = 1.57079632679233328; second = 2.56334415158395579E-12; third = 1.05629990669874203E-23;
var n: integer; high, low, rest, z, p: real;
begin
  if x <= quarterpi then begin high := x; low := 0 end
  else if x > large then quarters := quarters + reducelarge(x, high, low)
  else begin
    n := round(x * twobypi); quarters := quarters + n;
    rest := total(x, -n * first, 0);
    high := total(rest, -n * second, -n * third);
    low := total(rest, -n * second, -high) - n * third
  end;

  z := sqr(high);
  if odd(quarters) then begin
    p := 1/3628800 - z * (1/479001600 - z * (1/87178291200 - z * (1/20922789888000)));
    p := sqr(z) * (1/24 - z * (1/720 - z * (1/40320 - z * p)));
    p := total(1, -0.5 * upperproduct(high, high), p - (0.5 * lowerproduct(high, high) + high * low))
  end
  else begin
    p := 1/362880 - z * (1/39916800 - z * (1/6227020800 - z * (1/1307674368000)));
    p := high * z * (1/120 - z * (1/5040 - z * p));
    p := total(high, -(high * z / 6), z * p + low * (1 - 0.5 * z))
  end;
  if odd(quarters div 2) then turnedsine := -p else turnedsine := p
end;

{$E'P.SIN'}
function sine(x: real): real;
begin
  if undefined(x) then fail(undefinedargument, 0);
  if x < 0 then sine := turnedsine(-x, 2) else sine := turnedsine(x, 0)
end;

{$E'P.COS'}
function cosine(x: real): real;
begin
  if undefined(x) then fail(undefinedargument, 0);
  cosine := turnedsine(abs(x), 1)
end;

{ Arctan(x) is arctan(c) + arctan((x - c) / (1 + c x)), for the nearest c of 0, 1/2, 1, 2 and
  infinity. }
{$E'P.ATAN'}
function arctangent(x: real): real;
var a, t, high, low, z, p: real;
begin
  if undefined(x) then fail(undefinedargument, 0);
  a := abs(x);
  if a < 0.375 then begin t := a; high := 0; low := 0 end
  else if a < 0.72 then begin
    t := total(a, -0.5, 0) / (1 + 0.5 * a);
    high := 4.63647609000805261E-1; low := 8.55366045921827607E-16
  end
  else if a < 1.39 then begin
    t := total(a, -1, 0) / (1 + a);
    high := 0.5 * halfpi; low := 0.5 * halfpilow
  end
  else if a < 4.2 then begin
    t := total(a, -2, 0) / (1 + 2 * a);
    high := 1.10714871779408952; low := 9.82223133435787276E-16
  end
  else begin t := -1 / a; high := halfpi; low := halfpilow end;

  z := sqr(t);
  p := 1/25 - z * (1/27 - z * (1/29 - z * (1/31 - z * (1/33))));
  p := 1/15 - z * (1/17 - z * (1/19 - z * (1/21 - z * (1/23 - z * p))));
  p := 1/3 - z * (1/5 - z * (1/7 - z * (1/9 - z * (1/11 - z * (1/13 - z * p)))));
  p := total(high, t, low - t * z * p);
  if x < 0 then arctangent := -p else arctangent := p
end;
