{ Recursion: places queens on a board, and walks every path through a lattice. }
program recursion(output);
const
  rounds = 120;
  side = 9;
var
  column: array [1..side] of boolean;
  rising: array [2..18] of boolean;
  falling: array [-8..8] of boolean;
  solutions, walks, turn, i: integer;

procedure place(row: integer);
var c: integer;
begin
  if row > side then solutions := solutions + 1
  else
    for c := 1 to side do
      if column[c] then
        if rising[row + c] and falling[row - c] then begin
          column[c] := false; rising[row + c] := false; falling[row - c] := false;
          place(row + 1);
          column[c] := true; rising[row + c] := true; falling[row - c] := true
        end
end;

function paths(east, north: integer): integer;
begin
  if (east = 0) or (north = 0) then paths := 1
  else paths := paths(east - 1, north) + paths(east, north - 1)
end;

begin
  for i := 1 to side do column[i] := true;
  for i := 2 to 18 do begin rising[i] := true; falling[i - 10] := true end;
  solutions := 0; walks := 0;
  for turn := 1 to rounds do begin
    place(1);
    walks := walks + paths(10, 9 + turn mod 2)
  end;
  writeln(' RECURSION', solutions, walks)
end.
