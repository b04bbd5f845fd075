{ Sets and packed data: closes a relation over 59 points, and enciphers packed
  text while it tallies the letters in packed records. }
program sets(output);
const
  rounds = 4000;
  last = 58;
  length = 2000;
type
  points = set of 0..last;
  tally = packed record count: 0..1048575; latest: 0..length; vowel: boolean end;
var
  reach: array [0..last] of points;
  letters: packed array [1..length] of char;
  tallies: array ['A'..'Z'] of tally;
  seed, pairs, vowels, turn, i: integer;
  c: char;

function draw(limit: integer): integer;
begin
  seed := (seed * 1103 + 12347) mod 1048576;
  draw := seed div 16 mod limit
end;

procedure close;
var i, k: integer;
begin
  for i := 0 to last do reach[i] := [draw(last + 1), draw(last + 1)];
  for k := 0 to last do
    for i := 0 to last do
      if k in reach[i] then reach[i] := reach[i] + reach[k];
  for i := 0 to last do
    for k := 0 to last do
      if reach[k] <= reach[i] then pairs := pairs + 1
end;

procedure encipher;
var i, code: integer; c: char;
begin
  for i := 2 to length do begin
    code := ord(letters[i]) + ord(letters[i - 1]) - ord('A');
    if code > ord('Z') then code := code - 26;
    c := chr(code); letters[i] := c;
    with tallies[c] do begin
      count := (count + 1) mod 1048576; latest := i;
      if vowel then vowels := vowels + 1
    end
  end
end;

begin
  seed := 1; pairs := 0; vowels := 0;
  for i := 1 to length do letters[i] := chr(ord('A') + draw(26));
  for c := 'A' to 'Z' do
    with tallies[c] do begin
      count := 0; latest := 0; vowel := c in ['A', 'E', 'I', 'O', 'U']
    end;
  for turn := 1 to rounds do begin close; encipher end;
  writeln(' SETS', pairs, vowels, tallies['E'].count, tallies['Z'].latest)
end.
