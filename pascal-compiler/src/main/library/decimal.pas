{ One long decimal number, in limb, toplimb and places. Every real has a finite decimal expansion,
  and multiplying by twos and fives gets from one to the other exactly. Digits are counted from the
  right, from 0. }

{$E'P.SETNO'}
procedure setnumber(n: integer);
var rest: integer;
begin
  toplimb := -1; places := 0;
  repeat
    rest := n div limbbase;
    toplimb := toplimb + 1; limb[toplimb] := n - rest * limbbase;
    n := rest
  until n = 0
end;

{ Adds n to a limb, and carries. }
{$E'P.CARRY'}
procedure addtolimb(i, n: integer);
var sum: integer;
begin
  while n > 0 do begin
    while toplimb < i do begin toplimb := toplimb + 1; limb[toplimb] := 0 end;
    sum := limb[i] + n;
    n := sum div limbbase;
    limb[i] := sum - n * limbbase;
    i := i + 1
  end
end;

{ The factor is at most 2 ** 24, which keeps each product within maxint. }
{$E'P.TIMES'}
procedure multiply(factor: integer);
var i, product, carry: integer;
begin
  carry := 0;
  for i := 0 to toplimb do begin
    product := limb[i] * factor + carry;
    carry := product div limbbase;
    limb[i] := product - carry * limbbase
  end;
  addtolimb(toplimb + 1, carry)
end;

{ Multiplies by 2 ** n. To halve is to multiply by five and move the point. }
{$E'P.SHIFT'}
procedure shift(n: integer);
const twos = 24; fives = 10; fivetotheten = 9765625;
begin
  if n >= 0 then begin
    while n >= twos do begin multiply(100000000B); n := n - twos end;
    multiply(trunc(1.0, n))
  end
  else begin
    n := -n; places := places + n;
    while n >= fives do begin multiply(fivetotheten); n := n - fives end;
    multiply(trunc(realten(n), -n))
  end
end;

{ How many digits the number has; none if it is zero. }
{$E'P.DIGTS'}
function digitcount: integer;
var count, top, power: integer;
begin
  count := toplimb * limbdigits; top := limb[toplimb]; power := 1;
  while power <= top do begin count := count + 1; power := power * 10 end;
  digitcount := count
end;

{ Writes the digits from high - 1 down to low. Those outside the number are zeros. }
{$E'P.PTNUM'}
procedure putnumber(f: filepointer; high, low: integer);
var i, start, stop, digits: integer;
begin
  while high > low do begin
    if high > 0 then i := (high - 1) div limbdigits else i := high div limbdigits - 1;
    start := i * limbdigits;
    if low > start then stop := low else stop := start;
    if (i < 0) or (i > toplimb) then digits := 0
    else begin
      digits := limb[i];
      if (high - start < limbdigits) and (digits > 0) then digits := digits mod ten(high - start);
      if stop > start then digits := digits div ten(stop - start)
    end;
    putdigits(f, digits, high - stop);
    high := stop
  end
end;
