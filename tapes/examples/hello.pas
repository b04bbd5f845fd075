program hello(output);
begin
  writeln('hello from a 60-bit word: maxint is ', maxint:1)
end.
