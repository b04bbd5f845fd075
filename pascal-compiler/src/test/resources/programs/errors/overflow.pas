program overflow(output);
var x: real; steps: integer;
begin
  x := 10; steps := 0;
  repeat x := x * x until x < 0
end.
