{ A short packed array or record shares a word with its neighbours in a packed type. }
program overlays(output);
type
  name = packed array [1..7] of char;
  pair = packed record down: boolean; step: -15..15 end;
var
  fet: packed record
    case boolean of
      true: (lfn: name; code: 0..777777B);
      false: (bits: integer)
  end;
  shelf: packed record
    mark: 0..7; title: packed array [1..3] of char; moves: packed array [1..4] of pair
  end;
  codes: packed array [1..7, 1..3] of char;
  letters: array [1..3] of char;
  own: name; move: pair; i: integer;

procedure show(n: name);
begin writeln(' ', n) end;

begin
  fet.bits := 0; fet.lfn := 'ABCDEFG'; fet.code := 123B;
  writeln(fet.bits:21 oct);
  fet.lfn[2] := 'Z'; own := fet.lfn; show(fet.lfn);
  writeln(own:21 oct, fet.lfn = own, fet.lfn < 'AZCDEFH', fet.code);

  with shelf do begin
    mark := 5; title := 'KEY';
    for i := 1 to 4 do
      with moves[i] do begin down := odd(i); step := 7 * i - 15 end;
    move := moves[1]; moves[1] := moves[4]; moves[4] := move;
    write(mark:2, title:4);
    for i := 1 to 4 do write(moves[i].down:6, moves[i].step:4);
    writeln
  end;
  writeln(shelf:21 oct);

  for i := 1 to 7 do begin codes[i] := shelf.title; codes[i, i mod 3 + 1] := chr(ord('0') + i) end;
  unpack(codes[5], letters, 1); letters[1] := '*'; pack(letters, 1, codes[2]);
  for i := 1 to 7 do write(codes[i]:4);
  writeln
end.
