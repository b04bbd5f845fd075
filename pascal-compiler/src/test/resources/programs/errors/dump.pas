program dump(output);
type colour = (red, green, blue);
var total: integer; ratio: real; name: alfa; nowhere: ^integer; table: array [1..3] of integer;

function descend(level: integer; var count: integer): integer;
var deep: boolean; letter: char; averyverylongname: colour;
begin
  deep := level > 5; letter := chr(level); averyverylongname := blue; count := count + 1;
  if level < 7 then descend := descend(level + 1, count)
  else descend := table[level]
end;

procedure outer(x: real);
  procedure inner;
  begin total := descend(1, total) end;
begin inner end;

{$P-}
procedure quiet(hidden: integer);
begin outer(hidden) end;
{$P+}

begin
  total := 0; ratio := -0.375; name := 'CHIPPEWA  '; nowhere := nil;
  write(' AN UNFINISHED LINE');
  quiet(5)
end.
