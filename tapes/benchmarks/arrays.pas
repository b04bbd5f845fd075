{ Integer and array work: sorts a table by Shell's method, and then counts the
  ways to pay a sum in coins. }
program arrays(output);
const
  rounds = 300;
  size = 5000;
  modulus = 1000003;
var
  table, ways: array [0..size] of integer;
  seed, check, turn: integer;

procedure fill;
var i: integer;
begin
  for i := 0 to size do begin
    seed := (seed * 1103 + 12345) mod 1048576;
    table[i] := seed
  end
end;

procedure sort;
var gap, i, j, item: integer; placed: boolean;
begin
  gap := 1093;
  while gap > 0 do begin
    for i := gap to size do begin
      item := table[i]; j := i; placed := false;
      while (j >= gap) and not placed do
        if table[j - gap] > item then begin
          table[j] := table[j - gap]; j := j - gap
        end
        else placed := true;
      table[j] := item
    end;
    gap := gap div 3
  end
end;

procedure pay;
var coin, sum, count: integer;
begin
  ways[0] := 1;
  for sum := 1 to size do ways[sum] := 0;
  for coin := 1 to 12 do
    for sum := coin * coin to size do begin
      count := ways[sum] + ways[sum - coin * coin];
      if count >= modulus then count := count - modulus;
      ways[sum] := count
    end
end;

begin
  seed := 1; check := 0;
  for turn := 1 to rounds do begin
    fill; sort; pay;
    check := (check * 7 + table[size div 2] + ways[size - turn mod 100]) mod modulus
  end;
  writeln(' ARRAYS', check)
end.
