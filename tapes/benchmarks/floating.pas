{ Floating point: lets heat spread over a plate, and follows a planet round its orbit. }
program floating(output);
const
  rounds = 100;
  edge = 41;
var
  plate: array [0..edge, 0..edge] of real;
  x, y, vx, vy: real;
  turn, i, j: integer;

procedure relax;
var sweep, i, j: integer;
begin
  for sweep := 1 to 100 do
    for i := 1 to edge - 1 do
      for j := 1 to edge - 1 do
        plate[i, j] := 0.25 * (plate[i - 1, j] + plate[i + 1, j]
                               + plate[i, j - 1] + plate[i, j + 1])
end;

procedure orbit;
const dt = 0.001;
var step: integer; square, pull: real;
begin
  for step := 1 to 40000 do begin
    square := sqr(x) + sqr(y);
    pull := dt / (square * sqrt(square));
    vx := vx - pull * x; vy := vy - pull * y;
    x := x + dt * vx; y := y + dt * vy
  end
end;

begin
  for i := 0 to edge do
    for j := 0 to edge do plate[i, j] := 0;
  x := 1; y := 0; vx := 0; vy := 1.2;
  for turn := 1 to rounds do begin
    for j := 0 to edge do plate[0, j] := 100 * sin(j / 13 + turn);
    relax; orbit
  end;
  writeln(' FLOATING', plate[10, 20], x, y)
end.
