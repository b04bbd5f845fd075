{ Text output: a table of integers, reals and words. }
program printing(output);
const
  rounds = 100000;
var
  n: integer;
begin
  for n := 1 to rounds do
    writeln(' LINE', n:7, sqr(n):13, sqrt(n):12:5, 1 / n:18, odd(n):6, ' OF THE TABLE')
end.
