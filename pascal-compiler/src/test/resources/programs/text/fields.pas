program fields(output);
var w: integer; zero: real;
begin
  writeln(7, -7, true, false, 'C', 'STRING', 1.5);
  for w := -1 to 3 do writeln('[', 0:w, '/', -12:w, '/', 'C':w, '/', 'AB':w, '/', true:w, '/', 9:w oct, ']');
  writeln(536870911:9, -536870911:11, 536870912:10, -536870912:1, 1:25, -maxint:25);
  writeln('A STRING THAT TAKES SEVERAL WORDS':45, 'X':23);
  writeln(-1:20 oct, 1:23 oct);
  for w := 9 to 11 do writeln('[', 9.96:w, -0.000123456:w, ']');
  writeln(1.0E300:30, 1.0E-290, 99999999999999.5);
  zero := 0; writeln('[', zero:5, zero:1, zero:6:2, 1 / (zero + 1.0E-290) * 1.0E100:4, ']');
  writeln('[', 0.125:1:2, -0.125:1:2, -0.004:1:2, 999.9996:9:3, 2.5:1:0, 0.5:1:24, ']');
  writeln(1.0E20:1:1, 1.0E-290:1:25);
  write(' BEFORE THE PAGE'); page(output); writeln(' AFTER');
  write(' A LAST LINE WITHOUT WRITELN')
end.
