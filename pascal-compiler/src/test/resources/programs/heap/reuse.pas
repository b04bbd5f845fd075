{ Variables of many sizes come and go at random. None may disturb another, and at the end all the
  room must be back: for one large variable, and then for the stack. }
program reuse(output);
const slots = 300;
type size = (tiny, small, medium, large, huge);
     item = record
       case size of
         tiny: (a: array [1..1] of integer); small: (b: array [1..2] of integer);
         medium: (c: array [1..7] of integer); large: (d: array [1..32] of integer);
         huge: (e: array [1..45] of integer)
     end;
     block = array [1..20000] of integer;
var slot: array [1..slots] of record p: ^item; words, mark: integer end;
    seed, turn, i, spoilt, start: integer; whole: ^block;

function random(n: integer): integer;
begin seed := (seed * 25173 + 13849) mod 65536; random := seed div 16 mod n end;

function probe: integer;
var p: ^integer;
begin new(p); probe := ord(p); dispose(p) end;

procedure drop(n: integer);
var i: integer;
begin
  with slot[n] do
    if p <> nil then begin
      for i := 1 to words do if p^.e[i] <> mark then spoilt := spoilt + 1;
      dispose(p); p := nil
    end
end;

procedure make(n: integer);
var i: integer;
begin
  with slot[n] do begin
    case random(5) of
      0: begin new(p, tiny); words := 1 end;
      1: begin new(p, small); words := 2 end;
      2: begin new(p, medium); words := 7 end;
      3: begin new(p, large); words := 32 end;
      4: begin new(p, huge); words := 45 end
    end;
    mark := -turn;
    for i := 1 to words do p^.e[i] := mark
  end
end;

procedure deep;
var b: block;
begin b[20000] := 1; writeln(' THE STACK HAS IT', b[20000]:2) end;

begin
  seed := 1; spoilt := 0; start := probe;
  for i := 1 to slots do slot[i].p := nil;
  for turn := 1 to 10000 do begin
    i := 1 + random(slots); drop(i);
    if random(4) > 0 then make(i)
  end;
  for i := 1 to slots do drop(i);
  writeln(' SPOILT', spoilt:2, ', ALL BACK', probe = start:5);
  for i := 1 to 100 do begin new(whole); dispose(whole) end;
  deep
end.
