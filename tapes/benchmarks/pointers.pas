{ Pointers: grows a search tree, searches it, threads it into a list, and gives
  every node back. }
program pointers(output);
const
  rounds = 150;
  nodes = 4000;
type
  link = ^node;
  node = record key: integer; left, right: link end;
var
  root, list: link;
  seed, found, check, turn, i: integer;

function draw: integer;
begin
  seed := (seed * 1103 + 12347) mod 1048576;
  draw := seed div 64
end;

procedure insert(var tree: link; k: integer);
begin
  if tree = nil then begin
    new(tree);
    with tree^ do begin key := k; left := nil; right := nil end
  end
  else if k < tree^.key then insert(tree^.left, k)
  else if k > tree^.key then insert(tree^.right, k)
end;

procedure search(k: integer);
var p: link;
begin
  p := root;
  while p <> nil do
    if k < p^.key then p := p^.left
    else if k > p^.key then p := p^.right
    else begin found := found + 1; p := nil end
end;

procedure thread(tree: link);
begin
  if tree <> nil then begin
    thread(tree^.right);
    tree^.right := list; list := tree;
    thread(tree^.left)
  end
end;

procedure consume;
var p: link;
begin
  while list <> nil do begin
    p := list; list := p^.right;
    check := (check * 3 + p^.key) mod 1048576;
    dispose(p)
  end
end;

begin
  seed := 1; found := 0; check := 0;
  for turn := 1 to rounds do begin
    root := nil; list := nil;
    for i := 1 to nodes do insert(root, draw);
    for i := 1 to 4 * nodes do search(draw);
    thread(root); consume
  end;
  writeln(' POINTERS', found, check)
end.
