program structures(output);
type shape = (circle, box);
     figure = record
       name: alfa;
       case kind: shape of circle: (radius: real); box: (wide, high: integer)
     end;
     bits = packed record flag: boolean; delta: -4..3; letter: char; count: 0..4095 end;
var grid: array [-1..1, 'A'..'C'] of integer;
    figures: array [boolean] of figure;
    overlay: record case boolean of false: (b: bits); true: (i: integer) end;
    small: packed array [0..40] of -2..5;
    loose: array [1..12] of char; tight: packed array [1..12] of char;
    s: set of 0..58; letters: set of 'A'..'Z';
    i, sum: integer; c: char;
begin
  for i := -1 to 1 do for c := 'A' to 'C' do grid[i, c] := 10 * i + ord(c);
  grid[0] := grid[-1];
  writeln(grid[0, 'B']:4, grid[1]['C']:4);

  with figures[false] do begin name := 'WINDOW    '; kind := box; wide := 3; high := 4 end;
  figures[true] := figures[false]; figures[false].wide := 0;
  with figures[true] do writeln(' ', name, wide * high:3, ord(kind):2);

  overlay.i := 0;
  with overlay.b do begin flag := true; delta := -3; letter := 'Z'; count := 4095; write(delta:3) end;
  writeln(' ', overlay.i:20 oct);

  for i := 0 to 40 do small[i] := i mod 8 - 2;
  sum := 0; for i := 0 to 40 do sum := sum + small[i];
  writeln(sum:4, small[40]:3);

  tight := 'SEYMOUR CRAY'; unpack(tight, loose, 1); loose[8] := '-'; pack(loose, 1, tight);
  writeln(' ', tight, tight < 'SEYMOUR CRAY':6, tight > 'SEYMOUR-CRAX':6, tight = 'SEYMOUR-CRAY':6);

  i := 5; s := [0, i..i + 3, 58] - [6] + [20] * [19..21];
  for i := -1 to 64 do if i in s then write(i:3);
  writeln(card(s):3, [5, 7] <= s:6, s >= [6]:6, s = []:6);
  letters := ['A', 'E', 'I'..'K']; for c := 'A' to 'Z' do if c in letters then write(c:2);
  writeln
end.
