{ Sqrt, exp and ln. Each reduces its argument exactly, sums a short Taylor series for a small
  correction, and lets total add that to the leading terms with a single rounding. }

{$E'P.BITS'}
function bitsof(x: real): integer;
var w: word;
begin w.float := x; bitsof := w.int end;

{$E'P.SQRT'}
function squareroot(x: real): real;
var half, step: integer; m, y: real;
begin
  if undefined(x) then fail(undefinedargument, 0);
  if x < 0 then fail(negativeroot, bitsof(x));
  if x = 0 then squareroot := 0
  else begin
    half := (expo(x) + 2000) div 2 - 1000;
    m := scale(x, -2 * half);                     { from 1 to 4 }
    y := 0.5429 + m * (0.5022 - m * 0.03475);     { within 1.1 per cent }
    for step := 1 to 2 do y := 0.5 * (y + m / y);
    y := total(y, total(m, -upperproduct(y, y), -lowerproduct(y, y)) / (y + y), 0);
    squareroot := scale(y, half)
  end
end;

{$E'P.EXP'}
function exponential(x: real): real;
const largest = 741.667483199138; smallest = -675.8185010459; log2e = 1.442695040889;
var n: integer; high, low, r, p: real;
begin
  if undefined(x) then fail(undefinedargument, 0);
  if x > largest then fail(hugeexponential, bitsof(x));
  if x < smallest then exponential := 0
  else begin
    n := round(x * log2e);
    high := total(x, -n * ln2high, 0); low := -n * ln2low;
    r := total(high, low, 0);                     { at most ln(2) / 2 in size }
    p := 1/40320 + r * (1/362880 + r * (1/3628800 + r * (1/39916800 + r * (1/479001600))));
    p := 1/6 + r * (1/24 + r * (1/120 + r * (1/720 + r * (1/5040 + r * p))));
    exponential := scale(total(1, high, sqr(r) * (0.5 + r * p) + low), n)
  end
end;

{ With s = f / (2 + f), ln(1 + f) is 2 artanh(s). }
{$E'P.LN'}
function logarithm(x: real): real;
const root2 = 1.414213562373;
var n: integer; m, f, s, z, p, halfsquare: real;
begin
  if undefined(x) then fail(undefinedargument, 0);
  if x <= 0 then fail(badlogarithm, bitsof(x));
  n := expo(x); m := scale(x, -n);
  if m > root2 then begin m := m * 0.5; n := n + 1 end;
  f := total(m, -1, 0);
  s := f / (2 + f); z := sqr(s);
  p := 2/11 + z * (2/13 + z * (2/15 + z * (2/17 + z * (2/19))));
  p := z * (2/3 + z * (2/5 + z * (2/7 + z * (2/9 + z * p))));
  halfsquare := 0.5 * upperproduct(f, f);
  p := total(s * (halfsquare + p), n * ln2low - 0.5 * lowerproduct(f, f), -halfsquare);
  logarithm := total(n * ln2high, f, p)
end;
