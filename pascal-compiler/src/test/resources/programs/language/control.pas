program control(output);
label 1, 2;
type day = (mon, tue, wed, thu, fri, sat, sun);
var i, n: integer; d: day; c: char;

procedure dive(depth: integer);
  procedure leave; begin goto 2 end;
begin
  if depth = 0 then leave else dive(depth - 1);
  writeln(' NEVER')
end;

begin
  for i := 3 downto 1 do write(i:2);
  for i := 1 to 0 do write(' NEVER');
  n := 3; for i := 1 to n do begin n := 10; write(i:2) end;
  for c := 'A' to 'E' do write(c:2);
  writeln;
  for d := mon to sun do
    case d of
      mon, tue, wed, thu: write(' WORK');
      fri: ;
      sat, sun: write(' REST')
    end;
  writeln;
  for i := -2 to 2 do
    case i * 1000 of -2000: write(' A'); -1000, 1000: write(' B'); 0: write(' C'); 2000: write(' D') end;
  writeln;
  n := 27; i := 0;
  while n <> 1 do begin
    if odd(n) then n := 3 * n + 1 else n := n div 2;
    i := i + 1
  end;
  repeat n := n * 3 until n > 100;
  writeln(i:4, n:4);
  i := 0;
1:i := i + 1; if i < 5 then goto 1;
  dive(i);
2:writeln(' LANDED', i:2)
end.
