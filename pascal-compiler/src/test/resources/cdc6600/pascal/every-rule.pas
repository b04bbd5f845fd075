{$B2 Uses every rule of the grammar: the seed of the mutation tests. }
program ledger(input, output, journal*);
label 9;
const size = 20; rate = -1.5e-2; banner = 'accounts  '; mask = 777b;
type
  kind = (cash, stock, loan);
  slot = 1..size;
  link = ^entry;
  entry = packed record
    next: link;
    owner: alfa;
    case sort: kind of
      cash: (amount: -99999..99999);
      stock, loan: (units: 0..mask; case boolean of true: (price: real); false: ())
  end;
  table = array [slot, kind] of real;
var
  journal: segmented file of integer;
  notes: text;
  totals: table;
  head, item: link;
  seen: set of kind;
  letters: array [1..10] of char;
  i: slot; k: kind; n: integer;

function worth(e: link): real; forward;

procedure visit(procedure act; function weight(e: link): real; var sum: real);
var e: link;
  procedure stop;
  begin message(banner); goto 9 end;
begin
  e := head;
  while e <> nil do
  begin
    if weight(e) < 0 then stop else if e^.sort in seen - [loan] then act(e) else sum := sum / 2;
    e := e^.next
  end
end;

function worth;
begin
  with e^ do
    case sort of
      cash: worth := amount;
      stock, loan: begin worth := units * price * (1 + rate) end;
    end
end;

procedure show(e: link);
begin writeln(notes, e^.owner:12, worth(e):10:2, ord(e):6 oct, not odd(n) or (n mod 3 = 0)) end;

begin
  head := nil; seen := [cash..stock]; rewrite(notes); reset(journal);
  for i := size downto 1 do
    for k := cash to loan do totals[i, k] := sqrt(i) - abs(rate);
  repeat
    new(item, cash);
    read(journal, n);
    for i := 1 to 10 do read(letters[i]);
    readln;
    with item^ do
    begin pack(letters, 1, owner); sort := cash; amount := n div 7; next := head end;
    head := item; seen := seen + [item^.sort]
  until eos(journal) or eof;
  getseg(journal, -1);
  visit(show, worth, totals[1][cash]);
9: if head^.owner >= banner then dispose(head, cash)
end.
