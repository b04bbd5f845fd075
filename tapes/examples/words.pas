{ Counts the words of its input in a search tree, and lists them in order. }
program words(input, output);
type
  tree = ^node;
  node = record word: alfa; count: integer; left, right: tree end;
var
  root: tree;
  letters: set of 'A'..'Z';

procedure readword(var word: alfa);
var length: integer;
begin
  word := '          '; length := 0;
  while input^ in letters do begin
    if length < 10 then begin length := length + 1; word[length] := input^ end;
    get(input)
  end
end;

procedure tally(var t: tree; word: alfa);
begin
  if t = nil then begin
    new(t);
    t^.word := word; t^.count := 1; t^.left := nil; t^.right := nil
  end
  else if word < t^.word then tally(t^.left, word)
  else if word > t^.word then tally(t^.right, word)
  else t^.count := t^.count + 1
end;

procedure list(t: tree);
begin
  if t <> nil then
    with t^ do begin list(left); writeln(word, count:4); list(right) end
end;

procedure readall;
var word: alfa;
begin
  while not eof(input) do
    if input^ in letters then begin readword(word); tally(root, word) end
    else get(input)
end;

begin
  root := nil; letters := ['A'..'Z'];
  readall;
  list(root)
end.
