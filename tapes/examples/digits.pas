{ The number e to a thousand places. The series 1/2! + 1/3! + ... is a fraction in
  a mixed radix; each multiplication by a power of ten carries out more digits. }
program digits(output);
const
  places = 1000;
  terms = 470;            { enough, as 470! has more than 1000 digits }
  group = 10000000000;    { ten digits at a time fit easily in 48 bits }
var
  fraction: array [2..terms] of integer;
  i, done, carry: integer;

procedure writegroup(n, width: integer);
begin
  if width > 1 then writegroup(n div 10, width - 1);
  write(n mod 10:1)
end;

begin
  for i := 2 to terms do fraction[i] := 1;
  writeln('e = 2.');
  done := 0;
  repeat
    carry := 0;
    for i := terms downto 2 do begin
      carry := carry + fraction[i] * group;
      fraction[i] := carry mod i;
      carry := carry div i
    end;
    write(' '); writegroup(carry, 10);
    done := done + 10;
    if done mod 50 = 0 then writeln
  until done = places
end.
