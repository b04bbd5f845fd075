program colons(output);
begin
  writeln(':'); writeln('12345678:'); writeln('123456789:'); writeln('1234567::X');
  writeln('123456789::X');
  writeln('12345678::THE LINE GOES ON'); writeln('::::::::::::::::::::X')
end.
