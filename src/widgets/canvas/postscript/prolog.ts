/** The procedures that a page uses. They need PostScript of level 2. */
export const PROLOG = `/CanvasProcedures 32 dict def
CanvasProcedures begin
/M /moveto load def
/L /lineto load def

% from to isClockwise xRadius yRadius x y OvalPart -
/OvalPart {
  matrix currentmatrix 8 1 roll translate scale
  0 0 1 6 3 roll { arcn } { arc } ifelse setmatrix
} bind def

% width height bits x y Stipple - : turns the current colour into a pattern
/Stipple {
  matrix translate currentrgbcolor 7 3 roll
  12 dict begin
    /shift exch def /bits exch def /YStep exch def /XStep exch def
    /PatternType 1 def /PaintType 2 def /TilingType 1 def /BBox [0 0 XStep YStep] def
    /PaintProc { begin XStep YStep true matrix bits imagemask end } def
    currentdict shift
  end makepattern
  [/Pattern /DeviceRGB] setcolorspace setcolor
} bind def

% name size UseFont - : in Latin-1, and upright although y grows downwards
/UseFont {
  exch findfont dup /Encoding get 65 get /A eq {
    dup length dict copy dup /FID undef
    dup /Encoding ISOLatin1Encoding 256 array copy
      dup 39 /quotesingle put dup 45 /hyphen put dup 96 /grave put
    put /CanvasFont exch definefont
  } if
  exch dup neg matrix scale makefont setfont
} bind def

% The hexadecimal rows of a picture follow the operator that reads them, up to a ">".
/Rows { currentfile /ASCIIHexDecode filter dup /rows exch def } bind def
/Picture { matrix Rows false 3 colorimage rows flushfile } bind def
/GrayPicture { matrix Rows image rows flushfile } bind def
/Mask { true matrix Rows imagemask rows flushfile } bind def
end`;
