program segments(output);
var f: segmented file of integer; t: segmented file of char; s, i: integer; c: char;

procedure show;
var count: integer;
begin
  if eof(f) then write(' EOF')
  else if eos(f) then write(' EMPTY')
  else begin
    write(f^:2, '*'); count := 0;
    while not eos(f) do begin get(f); count := count + 1 end;
    write(count:1)
  end
end;

procedure all;
begin reset(f); while not eof(f) do begin show; getseg(f) end; writeln(' .') end;

begin
  rewrite(f);
  for s := 1 to 5 do begin
    if s <> 3 then for i := 1 to 128 * s - s mod 2 do write(f, s);
    if s < 5 then putseg(f)
  end;
  all;
  getseg(f, -1); show; getseg(f, -4); show; getseg(f, -1); show; getseg(f, 2); show; writeln;
  { From the middle of a segment that is longer than the buffer. }
  getseg(f, 2); get(f); getseg(f, 0); show; getseg(f, 0); getseg(f); show;
  getseg(f, 0); getseg(f, -3); show; getseg(f, 100); show; getseg(f, -2); show; writeln;
  rewrite(f, 0); write(f, 6); putseg(f); write(f, 7); rewrite(f, 0); write(f, 8, 8); all;
  rewrite(f, 0); write(f, 9); all;
  reset(f); rewrite(f, 2); all;
  getseg(f, -1); show; writeln;
  rewrite(f); all;

  rewrite(t); write(t, 'ONE'); putseg(t); writeln(t, 'TWO'); writeln(t, 'LINES'); putseg(t);
  reset(t);
  while not eof(t) do begin
    write(' [');
    while not eos(t) do begin if eoln(t) then write('/') else write(t^); read(t, c) end;
    write(']'); getseg(t)
  end;
  writeln
end.
