program arithmetic(output);
var a, b: integer; x: real;

procedure divide(a, b: integer);
begin writeln(a:17, b:9, a div b:17, a mod b:9) end;

begin
  divide(17, 5); divide(-17, 5); divide(17, -5); divide(-17, -5); divide(0, -3);
  divide(maxint, 1); divide(maxint, 7); divide(-maxint, 1024); divide(3, 4);
  a := -13; writeln(a div 4:4, a mod 4:4, a * 8:5, abs(a):4, sqr(a):5, odd(a):6, succ(a):4, pred(a):4);
  a := 16777216; b := 16777215; writeln(a * b:17);
  a := maxint; for b := 1 to 11 do a := a + a;
  writeln(a:20, -a:20, a > maxint:6);
  x := -7.5; writeln(trunc(x):4, round(x):4, round(-x):4, abs(x):6:1, sqr(x):7:2, 7 / 2:5:1);
  x := 0.75; writeln(trunc(x, 4):4, expo(x):4, expo(1024.0):4, undefined(x):6)
end.
