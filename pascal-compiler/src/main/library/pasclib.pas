{$T-,P-}
{ PASCLIB, the run-time library. The build replaces each "include" line by that file. Every outermost
  routine becomes a module of its own, so a program loads only what it can reach. }

program pasclib(output);

{include declarations.pas}
{include machine.pas}

{include heap.pas}
{include services.pas}

{include buffers.pas}
{include textout.pas}
{include textin.pas}
{include components.pas}
{include files.pas}
{include segments.pas}

{include decimal.pas}
{include numberout.pas}
{include numberin.pas}

{include elementary.pas}
{include circular.pas}

{include step.pas}
{include causes.pas}
{include frames.pas}
{include dump.pas}

begin end.
