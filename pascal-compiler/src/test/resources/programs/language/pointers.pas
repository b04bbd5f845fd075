program pointers(output);
type tree = ^node;
     node = record key: integer; left, right: tree end;
     size = (short, long);
     cell = record case kind: size of short: (one: integer); long: (many: array [1..50] of integer) end;
var root: tree; i: integer; p, q: ^cell;

procedure insert(var t: tree; k: integer);
begin
  if t = nil then begin new(t); with t^ do begin key := k; left := nil; right := nil end end
  else if k < t^.key then insert(t^.left, k)
  else insert(t^.right, k)
end;

procedure drain(t: tree);
begin
  if t <> nil then begin drain(t^.left); write(t^.key:3); drain(t^.right); dispose(t) end
end;

begin
  root := nil;
  for i := 1 to 12 do insert(root, i * 5 mod 13);
  drain(root); writeln;
  new(p, short); new(q, short); writeln(' SHORT CELLS ARE CLOSE', ord(p) - ord(q) < 10:6);
  dispose(q, short); new(q, long); writeln(' A LONG ONE IS NOT', ord(p) - ord(q) > 50:6)
end.
