program recursion(output);
var zero: integer;

procedure down(n: integer);
begin
  if n = 1000 then writeln(n div zero)
  else if n = 500 then down(n + 1)
  else down(n + 1)
end;

begin zero := 0; down(1) end.
