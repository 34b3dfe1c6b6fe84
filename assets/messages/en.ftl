### Every word of the window, the web page and the figures, in English.
###
### This is Fluent: https://projectfluent.org. Text between two $ signs is a formula, and $$ is a dollar sign.
### A message that starts in lower case is part of a longer one.

## Joining

sentence = { $clause }.
two-sentences = { $first } { $second }
list-comma = { $first }, { $second }
list-semicolon = { $first }; { $second }
list-and = { $first } and { $last }

## Errors: where and what

error-at-line = line { $line }: { $error }
error-in-step = step { $step }: { $error }
error-opening = cannot open { $path }: { $error }
error-writing = cannot write { $path }: { $error }

## Errors: numbers and settings

# The reason is one of the messages that follow.
value-refused = { $name } cannot be { $text }: { $reason }
value-out-of-range = it must lie between { $min } and { $max }
number-ambiguous-point = it is ambiguous, as the point may mark thousands or decimals; write thousands as 1000 and decimals as 1.5
value-not-whole = it must be a whole number from { $min } to { $max }
number-divides-by-zero = it divides by zero
number-not-finite = it must be a finite number
number-too-long = a number may have at most 200 characters
number-not-rational = it must be a decimal or a fraction, such as 0.25 or 1/3
number-too-long-to-save = written out exactly it needs over 200 characters; round it
number-stray-character = { $character } is not part of a number; write a number such as 3, 0.25 or 1/3
number-raised-dot = a raised dot may be a decimal point or a product; write . or *
number-empty = it is empty; write a number such as 3, 0.25 or 1/3
number-unreadable = it does not read as one number; write a number such as 3, 0.25 or 1/3
number-ambiguous-comma = it is ambiguous, as the comma may mark thousands or decimals; write thousands as 1000 and decimals as 1.5
number-ambiguous-space = it is ambiguous, as a space splits its digits; write one number with no space in it
number-ambiguous-fraction = it is ambiguous what lies under the fraction bar; use brackets, as in 1/(2√89)
number-bad-root = a root needs a decimal or a fraction that is not negative
number-unclosed-bracket = a bracket is not closed
number-two-decimal-marks = it has more than one decimal mark; leave out thousands separators
number-bad-power = only 10 may be raised to a power, as in 2*10^-3
number-empty-exponent = its exponent has no digits; write it like 2e-2
number-large-exponent = an exponent must lie within ±200
name-lawn = the lawn
name-lawn-width = the lawn's width
lawn-width-missing = its width is missing; write it like 12 x 8 m
name-lawn-height = the lawn's height
lawn-height-missing = its height is missing; write it like 12 x 8 m
lawn-has-no-unit = the lawn has no unit to convert it to; give the lawn one, as in 12 x 8 m
lawn-side-not-positive = each side must be greater than 0
lawn-side-out-of-range = each side must lie between 0.001 and 1,000,000
lawn-too-oblong = one side may be at most 100 times the other
lawn-side-too-precise = a side has too many digits; round it to 15
lawn-needs-two-sides = it needs a width and a height, such as 12x8 or 12 x 8 m
radius-not-positive = it must be greater than 0, such as 0.06
radius-out-of-range = it must lie between about 1e-300 and 1e300
start-out-of-range = it must lie strictly between 0 and 1, such as 0.25 or 1/3
slope-both-zero = $p$ and $q$ cannot both be 0: use 1/0 for a vertical path or 0/1 for a horizontal one
slope-too-large = the slope cannot be { $slope }: $p$ and $q$ may be at most 1,000,000,000
name-slope = the slope
slope-unknown-word = write a slope such as 8/5, 1.6, sqrt(2), phi, pi or e
slope-negative = it must not be negative; a negative slope is the mirror image of a positive one
slope-terms-too-large = as a fraction its terms may be at most 1,000,000,000
unit-unknown = { $word } is not a unit; use mm, cm, m, in, ft or yd
unit-second-part-too-large = its second part must be less than one of the first unit, as in 25 ft 6 in
unit-missing = its last number needs a unit too, as in 25 ft 6 in
shortest-needs-radius = a shortest periodic cover needs $r$ of at least 1e-9
shortest-needs-radius-on-square = a shortest periodic cover needs $r$ of at least 1e-9 of the lawn's side
shortest-needs-radius-on-rectangle = a shortest periodic cover needs $r$ of at least 1e-6 of the lawn's longer side
name-zoom-coordinate = a zoom coordinate
zoom-needs-four-numbers = it needs four numbers X0 Y0 X1 Y1, such as 0 0 0.5 0.5, or the word worst
zoom-too-narrow = X1 must exceed X0, and Y1 must exceed Y0, by at least 1e-9
zoom-no-worst-points = only the views lawn and mowing show worst-case points
zoom-path-too-long = the path is too long to measure, so no worst-case point is known; stop it after 10000 segments
setting-length-negative = it must not be negative; write all for the whole path
setting-gap-out-of-range = it must lie between 0.0001% and 50%, such as 1%
setting-size-out-of-range = it must lie between 1 and 500 cm
setting-font-size-out-of-range = it must be a size in points from 4 to 144, such as 9pt
setting-caption-too-long = a caption may have at most 1,000 characters
setting-caption-control-character = a caption cannot hold the control character { $character }
setting-not-a-switch = it must be true or false
choice-misspelt = there is no { $noun } { $text } (did you mean { $meant }?); choose from { $choices }
choice-unknown = there is no { $noun } { $text }; choose from { $choices }
noun-style = style
noun-magnifier-setting = magnifier setting
noun-layout = layout
noun-paper = paper
noun-animation = animation
noun-layer = layer
noun-color = colour
noun-varied-key = key to vary
noun-text = text
noun-slider = slider
noun-goal = goal
noun-view = view
key-unknown = there is no setting { $key }; the keys are { $keys }
key-misspelt = there is no setting { $key }; did you mean "{ $meant }"?
beside-not-a-pair = beside cannot be { $text }: it takes KEY=VALUE, such as a=1/16
beside-error = in the second panel: { $error }
beside-key-shared = beside has no key { $key }; both panels share it, and they can differ in { $keys }
beside-key-misspelt = beside has no key { $key }; did you mean "{ $meant }"?
beside-key-unknown = beside has no key { $key }; its keys are { $keys }
color-not-a-pair = color cannot be { $text }: it takes a name and a hex code, such as missed=#D55E00
color-not-a-code = the colour { $name } cannot be { $text }: it must be a hex code, such as #D55E00
mark-error = in the mark { $mark }: { $error }
mark-bad-form = a mark is a point or a cell, and then a colon before its label, as in "0.5 0.6: a gap" or "cell 3 2"
mark-cell-needs-lawn = a cell can be marked only in the views lawn, mowing and construction
mark-too-many = a document may have at most { $limit } marks
vary-not-a-list = vary cannot be { $text }: it takes a key and its values, such as a=0.02; 1/32; 1/16
vary-too-few-values = a grid needs at least two values of { $key }, with semicolons between them
vary-too-many-keys = a grid can vary at most two settings: one for its columns and one for its rows
vary-keys-clash = a grid cannot vary both { $one } and { $other }, because they set the same thing
vary-too-many-cases = the grid would have { $count } pictures, and it may have at most { $limit }
vary-with-second-panel = a grid (vary) cannot have a second panel (beside); remove one of them
vary-error = in the grid: { $error }
heading-out-of-range = it must lie between 0 and 90 degrees from the bottom side; any other direction is a mirror image of one of those
heading-nearly-straight = it must be exactly 0 or 90, or at least 0.00001 degrees from both
heading-too-precise = it may have at most 15 decimals
start-off-side = a distance must lie strictly between 0 and the side's length, { $length } { $unit }

## Errors: files and links

file-newer-version = this document is version { $version }, from a newer billiard-mower; this one reads version { $supported }, so upgrade it to open the file
file-open-elsewhere = another program has it open; close it there, or choose another name
file-not-found = there is no such file or folder
file-permission-denied = permission is denied
file-folder-read-only = the folder is read-only
file-disk-full = the disk is full
file-is-folder = it is a folder
file-link-loop = its symbolic links form a loop
file-needs-name = it is a folder; give the name of a file
file-is-device = it is a folder or a device; give the name of a file
file-read-only = the file is read-only
file-empty = it holds no settings; a document starts with version = 1
file-title-without-steps = only a lesson has a title, and it needs at least one [[step]]; a figure has a caption
file-only-translation = it holds only the translated texts of a bundled lesson, and no pictures; open that lesson from the Gallery, or by its name, as in "export exercises --language th"
file-bad-encoding = it is damaged { $encoding } text; save it again as UTF-8
file-unknown-format = it is not a TOML document in UTF-8 or UTF-16, nor a PNG or SVG figure
file-figure-without-document = this { $format } has no billiard-mower document inside
file-figure-damaged = this { $format } is damaged ({ $cause })
file-svg-cut-off = this SVG is damaged: it ends inside its document
link-damaged = the link is damaged or cut off: { $cause }
link-bad-escape = { $part } has a % with no two digits after it; write a per cent sign as %25
link-not-utf8 = { $part } is not UTF-8
link-no-settings = { $link } has no #
link-no-value = { $part } has no value
link-key-twice = { $key } is set twice
file-figure-too-large = a figure may be at most 256 MB, and this is larger
file-doubtful-line-break = A formula has a line break where { $command } may have been meant. If so, write \{ $command }, or put the text in single quotes.
file-format-without-document = a { $format } file carries no document; open a TOML, PNG or SVG file
file-error-in-assumed-encoding = { $error } (the file is not UTF-8, so it was read as Windows-1252; if that is wrong, save it as UTF-8)
file-check-caption = Check the caption: the file is not UTF-8, so it was read as Windows-1252; if that is wrong, save it as UTF-8.
file-check-texts = Check the texts: the file is not UTF-8, so it was read as Windows-1252; if that is wrong, save it as UTF-8.
file-too-large = a document may be at most 1 MB and a lesson 8 MB, and this is larger
file-too-many-steps = a lesson may have at most 200 steps; split this one in two
file-bad-toml = { $cause }; each line should read like a = "1/3"
file-bad-step = a step begins with a line that reads [[step]]
key-outside-step = there is no setting { $key }; it belongs under a line that reads [[step]]
file-bad-value = { $key } must be a number, some text or a plain list
file-key-twice = { $key } is set twice; keep one of the lines
page-not-ours = it is not the program's web page, or it was cut short
page-too-old = that page is too old to show step { $step }; use the page of this release
page-missing = the empty web page is not installed; it comes with the .deb and the zip, and "packaging/build web" makes it; set BILLIARD_MOWER_PAGE to that billiard-mower.html
dialog-empty-page = Empty page

## Errors: captions and the texts of a lesson

name-title = the title
name-note = the note
name-question = the question
name-answer = the answer
text-too-long = { $name } may have at most { $limit } characters
text-control-character = { $name } cannot hold the control character { $character }; in double quotes a backslash makes one, so write the backslash twice, or put the text in single quotes
text-mistake = { $name } has a mistake in line { $line }, at character { $column }: { $cause }
formula-empty = the formula is empty
formula-fault = { $cause }, in { $formula }
name-caption = the caption
name-label = the label
formula-unclosed-dollar = this { $opening } is never closed; write a dollar sign as \$$
formula-unclosed = this { $opening } is never closed; end the formula with { $closing }
formula-unknown-character = formulas have no { $character }; put it outside the $$ signs
formula-too-large = the formula is too large for a caption
font-missing-on-web = no font here can show { $characters }; a web page has only its own fonts, so use the desktop program or change the text
font-missing = no font here can show { $characters }; install a font that has outlines for it, such as one of the Noto fonts (on Debian, fonts-noto-core and fonts-noto-cjk; for emoji, fonts-symbola), or change the text
name-lesson-title = the lesson's title
name-step = step { $number }

## Errors and notes: exporting

export-unknown-format = cannot tell a format from { $path }: end the name in .png, .svg, .pdf, .tex, .gif, .csv or .toml
export-no-numbers = this view has no numbers for a CSV file; the views that have are { $views }
export-numbers-need-fraction = this chart has numbers only for a slope that is a fraction
export-zoom-has-no-numbers = the zoom lies outside the chart, where there are no numbers
export-too-many-rows = the file would have { $rows } rows, and the limit is { $max }; choose a smaller size
export-numbers-of-one-panel = The numbers are those of the first panel that has any: { $view }.
export-numbers-without-grid = The numbers are for the current settings, and not for the cases of the grid.
export-too-narrow = the image would be { $width } pixels wide, and it must be at least 16; choose a larger size or a higher dpi
export-too-large = the image would be { $width } × { $height } pixels, and a side may be at most 16,384; choose a smaller size
export-too-tall = the figure would be over 1,024 times as tall as it is wide; choose a wider zoom
export-page-too-large = a page may be at most 508 cm on a side; choose a smaller size or a higher dpi
export-gif-opaque = A GIF is never transparent.
export-type-too-small = The figure is too small for type of { $wanted } pt, so some of it has only { $actual } pt.
note-labels-left-out = Some labels have no room at this size, and are left out.
mark-with-label = { $spot } (“{ $label }”)
describe-mark = Marked: { $mark }.
note-mark-has-no-cell = The marked cell { $mark } does not exist at this slope.
note-mark-outside = The mark at { $mark } lies outside the picture.
note-mark-under-inset = The magnifier hides the mark at { $mark }.
case-whole-path = Whole path
case-covered = All mown
case-missed = { $share } missed
case-tie = A tie: just missed
case-undecided = Undecided
cases-headline = { $count } cases side by side.
cases-none-mown = Grass is missed in all { $count } cases.
cases-all-mown = The whole lawn is mown in all { $count } cases.
cases-some-mown = The whole lawn is mown in { $mown } of { $count } cases.
cases-parameters = In each case: { $shared }.
cases-hint = The sliders change what all the cases share. Remove the grid to work on one picture.
describe-cases = There is one picture for each case: { $cases }.
export-gif-without-search = A search for each frame would take too long, so the periodic covers are shown.
export-pdf-failed = the PDF could not be made: { $cause }
export-empty-page = the page has no area
export-one-file-left = { $path } is not part of this export, and was left as it was
export-files-left = { $count } files, from { $first } to { $last }, are not part of this export, and were left as they were
export-note-on-step = step { $step }: { $note }

## Errors: the system

system-no-state-folder = there is no state folder
system-not-a-file = it is not a file
system-no-file-dialog = there is no file dialog here; type the path, or install a desktop portal or zenity
system-job-stopped = the work stopped unexpectedly
system-clipboard-busy = the program copied nothing, as another program is holding the clipboard; export a PNG instead
system-clipboard-without-images = the program copied nothing, as this desktop's clipboard does not take images from it; export a PNG instead
system-browser-refused = the browser refused
system-no-screenshot = the window gave no screenshot
system-image-too-large-to-copy = the image is too large for the clipboard; export it, or choose a smaller size
count-steps =
    { $count ->
        [one] { $count } step
       *[other] { $count } steps
    }

## Numbers

length-with-unit = { $length }{ "\u202F" }{ $unit }
number-about = about { $number }
# These three start a sentence.
percent-nearly-all = Over 99.9%
percent = { $number }%
percent-nearly-none = Less than 0.00001%
radius-measured = { $radius } (numerical)
radius-between = between { $low } and { $high }
radius-unknown = unknown

## The verdict

verdict-measuring = Measuring…
verdict-measuring-detail =
    { $segments ->
        [one] The path has { $segments } segment.
       *[other] The path has { $segments } segments.
    }
verdict-covered = The whole lawn is mown.
verdict-corner = The path hits a corner.
verdict-undecided = The path is too long to decide.
verdict-partly-measured = Only { $limit } segments are measured; the covering radius is { $radius }.
verdict-radius-enough = Any blade radius larger than { $radius } will do.
verdict-radius-needed = The blade's radius must be larger than { $radius }.
# This stands for a percentage that is not known.
percent-unknown = Part
verdict-missed-when-cut = { $share } of the lawn is missed when the mower stops.
verdict-missed-so-far =
    { $segments ->
        [one] { $share } of the lawn is missed after { $segments } segment.
       *[other] { $share } of the lawn is missed after { $segments } segments.
    }
verdict-missed = { $share } of the lawn is missed.
verdict-tie-points =
    { $points ->
        [one] An exact tie: only { $points } point is missed.
       *[other] An exact tie: only { $points } points are missed.
    }
verdict-tie-edges =
    { $edges ->
        [one] An exact tie: only the furthest edge is missed.
       *[other] An exact tie: only two edges are missed.
    }
verdict-tie = An exact tie: only the worst-case points are missed.
verdict-tie-measured = A tie to 12 decimals: only the worst-case points are missed.
verdict-tie-measured-on-rectangle = A tie to $10⁻¹²$ of the lawn: only the worst-case points are missed.
# These two are the $extent of other messages.
extent-in-segment = in segment { $segments }
extent-after-segments =
    { $segments ->
        [one] after { $segments } segment
       *[other] after { $segments } segments
    }
ending-in-corner = A singular start: $pa$ is a whole number, so the path stops at the corner { $corner } { $extent }.
ending-at-length = The mower stops after a distance of { $length }, { $extent }.
ending-never-closes = This slope never closes. The path stops { $extent }.
ending-cut = The path stops { $extent }.
reading-distance =
    { $is_mown ->
        [yes] { $point } is { $distance } from the path: mown
       *[no] { $point } is { $distance } from the path: missed
    }
reading-worst-point = The worst-case point { $point }
answers-hidden = The answers are hidden.
answers-how-to-show = Press A to show them.

## The settings, in captions and tables

parameter-slope = slope{ "\u00A0" }{ $slope }
parameter-lawn = lawn { $sides }
parameter-slope-on-rectangle = { $slope } in lawn heights per lawn width
parameter-path = start { $start }, { $slope }
parameter-path-measured = start { $start } ({ $distance } along), { $slope } (heading { $heading })
parameter-stop = stopped at { $length }
parameter-blade = blade radius { $radius }
parameter-reduced = { $typed } is drawn as { $reduced }.
fact-period = Period
fact-segments = Segments
fact-length = Length
fact-start = Start, along its side
fact-heading = Heading
fact-bounces-each = { $count } each
fact-bounces-top-bottom = Bounces, top/bottom
fact-bounces-left-right = Bounces, left/right
fact-finish = Finished after
fact-finish-measuring = measuring…
fact-finish-too-long = too long to measure
fact-finish-at = { $length } at { $point }
fact-last-point = Last point mown
parameter-heading = heading{ "\u00A0" }{ $heading }
parameter-path-with-heading = start { $start } ({ $distance } along), { $heading }

## The shortest periodic covers

shortest-summary = The shortest periodic covers have { $sum } and length { $length }.
shortest-one-slope = The slope { $slope } gives the shortest periodic cover.
shortest-slopes-tie =
    { $count ->
        [2] Two slopes tie for the shortest periodic cover.
        [4] Four slopes tie for the shortest periodic cover.
       *[other] { $count } slopes tie for the shortest periodic cover.
    }
shortest-offset = the fractional part of $pa$
shortest-starts-between = A start covers when { $offset } is strictly between { $low } and { $high }.
shortest-starts-near = A start covers when { $offset } is less than { $margin } from $1/2$.
directions-from-left = Start { $along } up the left side, head straight across, and go on for { $length }.
directions-from-bottom = Start { $along } along the bottom side, head at { $heading } to it, and go on for { $length }.
directions-tolerance = This is sure to cover if the start is right to within { $along }, and the heading to within { $heading }.
directions-for-slope = For the slope { $slope }: { $route }

## The search for the shortest path from a side

search-caveat = This goes beyond the paper. The lower bound is computed in floating point, and has not been checked exactly.
search-headline = The shortest billiard path that starts on a side and covers the lawn is between { $lower } and { $upper } long.
search-any-length-covers = From the middle of a side, any length above $0$ mows everything.
search-no-length-needed = From the middle of a side, this blade mows everything without moving.
search-best =
    { $is_final ->
        [yes] The best path found has $a = { $start }$ and slope ${ $slope }$.
       *[no] The best so far has $a = { $start }$ and slope ${ $slope }$.
    }
search-best-is-turned = It is on the lawn turned to { $sides }.
search-others = Other paths may be as short, to within { $percent }%.
search-runner-up = Another path is as short, to within { $percent }%: it has $a = { $start }$ and slope ${ $slope }$ on the lawn of { $sides }.
search-gap-unknown = There is no lower bound yet.
search-gap = The best path is at most { $percent }% longer than the lower bound.
search-running = The search has not ended. { $gap }
search-gave-up = The search gave up. { $gap } More effort would take it further.
search-too-large = The paths have too many segments to search. The two lengths come only from periodic covers and from a formula for every billiard path.
search-tie = Some paths come within rounding of an exact tie. The bound leaves out any that cover with less than { $margin } to spare.
baseline-periodic = Shortest periodic cover
baseline-periodic-finish = The same, until finished
baseline-rows = Parallel rows
baseline-billiard-bound = Lower bound, any billiard path
baseline-any-shape = Lower bound, any shape

## The covering radius and the length

theorem-periodic = The lawn is covered exactly when $r > r_cov$.
theorem-fractional-part = Here ${ "{pa}" }$ is the fractional part of $pa$.
theorem-straight = A path that runs straight across covers the lawn exactly when $r$ is more than its distance from the further side.
theorem-singular = The paper's formula does not apply to a path that stops at a corner.
theorem-singular-exact = The covering radius $r_cov$ is found from the gaps between its segments.
theorem-singular-measured = The covering radius $r_cov$ is measured.
theorem-cut = A path that stops early has no formula.
theorem-cut-measured = The covering radius $r_cov$ is measured: it is the greatest distance from a point of the lawn to the path.
length-of-orbit = The orbit closes after $N$ bounces, and has length $L$.
length-to-corner = This path meets a corner after $N$ segments, and has length $L$.
length-cut-in-segment = This path stops in segment $N$, and has length $L$.
length-cut = This path stops after $N$ segments, and has length $L$.

## Notes that many views share

note-zoom-in = Zoom in to see more.
note-bounces-crowd =
    { $all ->
        [one] There is room to mark only { $marked } of the { $all } bounce.
       *[other] There is room to mark only { $marked } of the { $all } bounces.
    }
blade-limit = The shortest periodic covers are found only for $r$ of at least $10⁻⁹$.
blade-limit-on-square = The shortest periodic covers are found only for $r$ of at least $10⁻⁹$ of the side.
blade-limit-on-rectangle = The shortest periodic covers are found only for $r$ of at least $10⁻⁶$ of the longer side.
blade-too-small = This blade is too small.
note-blade-off-chart = The blade radius lies above the chart.
note-value-off-chart = The current value lies off the chart.
note-too-fine = The pattern is too fine to draw, so the lawn shows its average colour.
note-lines-too-close = The lines are too close to follow.
note-lines-too-fine = The lines are too fine to draw, so they are shown as a shade.
note-grid-too-fine = Grid lines that are too close to see are left out.
note-cells-too-small = The cells are too small for their names.
note-no-grid = This path has no grid of cells.
note-worst-points-crowd = There is room to mark only some of the worst-case points.
note-needs-fraction = This view needs a slope $p/q$ that closes. The lawn is shown.
note-needs-cells = A period-2 orbit has no cells, so this view does not apply. The lawn is shown.
note-no-zoom = This view does not zoom, so the whole of it is shown.

## Axes

axis-from = { $title }, from { $origin }
axis-scaled = { $title }, in units of { $unit }
axis-with-unit = { $title } ({ $unit })
axis-start = Start $a$
axis-blade = Blade radius $r$
axis-radius = Radius
axis-heading = Heading, degrees

## Legends

legend-odd-bounce = Odd bounce
legend-bounce-in-order = Bounce, in order
legend-even-bounce = Even bounce
legend-blade-radius = Blade radius $r$
legend-cells = Cells $W_{ "{i,j}" }$
legend-missed = Missed
legend-mown-with-room-to-spare = Mown with room to spare
legend-edge-of-the-blades-trail = Edge of the blade's trail
legend-some-worst-points = Some of the { $count } worst-case points
legend-all-worst-points =
    { $count ->
        [one] { $count } worst-case point
       *[other] { $count } worst-case points
    }
legend-worst-case-points = Worst-case points
legend-a-worst-case-point = A worst-case point
legend-best-path = Best path found
legend-where-it-stops = Where it stops
legend-blades-that-cover = Blades that cover
legend-missed-area-numerical = Missed area (numerical)
legend-missed-area = Missed area
legend-covering-radius = Covering radius $r_cov$
legend-this-blade = This blade
legend-orbit = Orbit
legend-reflections = Reflections
legend-first-parallelogram = First parallelogram
legend-mirror = Mirror
legend-newest-copy = Newest copy
legend-all-is-mown = All is mown
legend-radius-so-far = Covering radius so far, $R(L)$
legend-finish = Finish
legend-the-orbit-closes = The orbit closes
legend-it-meets-a-corner = It meets a corner
legend-the-path-is-cut = The path stops
legend-corner-where-it-stops = Corner where it stops
legend-mown = Mown
legend-limit-orbit = Limit orbit
legend-path = Path
legend-start = Start
legend-not-yet-mown = Not yet mown
legend-last-point-mown = Last point mown
legend-path-so-far = Path so far
legend-blade = Blade
legend-singular-start = Singular start
legend-corner-not-a-start = Corner, not a start
legend-periodic-starts-that-cover = Periodic starts that cover
legend-starts-that-cover = Starts that cover
legend-this-start = This start
legend-its-covering-radius = Its covering radius
legend-the-first-slopes-past-the-bound = The first slopes past the bound
legend-least-past-bound = The least $D²$ past the bound
legend-first-sum = $M$, the first sum of two coprime squares past the bound
legend-too-short-to-cover = Too short to cover
legend-not-a-sum-of-two-coprime-squares = Not a sum of two coprime squares
legend-orbit-from-a-best-start = Orbit from a best start
legend-shortest-periodic-covers = Shortest periodic covers
legend-can-cover = Can cover
legend-mirrors = Mirrors
legend-folds = Folds
legend-within-r = Within $r$
legend-mirror-images = Mirror images
legend-geodesic = Geodesic
legend-travelled = Travelled
legend-still-to-come = Still to come
legend-the-same-point = The same point
legend-corner-of-each-copy = Corner $(0, 0)$ of each copy

## The magnifier

inset-enlarged-times = Enlarged { $times } times
inset-times = ×{ $times }
inset-enlarged = Enlarged
inset-nearest = The nearest worst case
inset-zoom = Zoom to what the magnifier shows

## View: Any path

any-best-label = Any path
any-best-subject = The shortest billiard path from a side that covers the lawn, beside other ways to mow it.
any-best-hint = Click the best path to load it. The Map shows where it lies among all paths.
any-statement = $L$ is the length of the shortest billiard path that starts on a side and mows the whole lawn. It need not close.
any-length-range = { $lower } to { $upper }
any-bar = { $name }: { $length }
any-not-measured = not measured
any-shortest = Shortest from a side
any-turns-lawn = Loading the best path turns your lawn.

## View: Missed area

area-label = Missed area
area-subject = The missed area against the blade's radius.
area-hint = Click or drag to set $r$.
area-positive-part = The bracket $[x]$ means $x$ if $x$ is positive, and $0$ otherwise.
area-shrinks = The missed area $A$ shrinks as the blade grows, and reaches $0$ at $r = r_cov$.
area-share-shrinks = The missed share $A$ of the lawn shrinks as the blade grows, and reaches $0$ at $r = r_cov$.
area-symbols = Here $f$ is the fractional part of $pa$, and $s = { $reach }$.
area-measured = For a path that stops it is measured.
area-axis = Missed area, %
area-too-long = The path is too long to measure, so there is no curve.
note-measuring-curve = The curve is being measured.

## View: One cell

cell-label = One cell
cell-subject = One cell, with the distances from its corners and its middle to the orbit.
cell-hint = Click or drag to move $P$.
cell-detail = This is { $cell }, where { $angle }.
cell-others = Every other cell comes from it by one or more reflections.
cell-statement = No point of a cell is further from the orbit than the furthest corner. So that corner gives the covering radius.
cell-stretched = The cell is too thin to read, so it is stretched, and its angles are not true.
cell-singular = From a singular start the parallelogram collapses to a diagonal. The values are those of the limit orbit, which nearby starts approach.
cell-whole-orbit = The values are those of the whole orbit, not of its first segments.
cell-all-corners = All four corners are equally far from the orbit.
cell-corners-a-c = The corners $A$ and $C$ are furthest from the orbit.
cell-corners-b-d = The corners $B$ and $D$ are furthest from the orbit.

## View: Construction

construction-label = Construction
construction-subject = The orbit, built by reflecting one parallelogram across the grid lines.
construction-hint = Press Play, or take one step at a time. Drag the start to change the parallelogram.
construction-block = There are too many cells to follow. A block of { $columns } × { $rows } at the start is shown, stretched to fit.
construction-statement = In each cell the orbit is a parallelogram. The parallelograms of two neighbouring cells are mirror images in the side that the cells share.
construction-step-1 = Step 1: divide the lawn into { $grid } cells.
construction-cell-size = Each is { $width } wide and { $height } high.
construction-step-2 = Step 2: draw the parallelogram in { $cell }.
construction-step-2-detail = It has a vertex at the start, and sides of slope $±{ $slope }$.
construction-step-3 = Step 3: reflect { $cell } across { $line }.
construction-step-3-detail = This is reflection { $number } of { $count }.
construction-done-detail =
    { $times ->
        [one] The one in { $cell } has been reflected once.
       *[other] The one in { $cell } has been reflected { $times } times.
    }
construction-singular = From a singular start the parallelograms collapse to diagonals. They form the limit orbit, which nearby starts approach. The path is a part of it.
construction-whole-orbit = The construction gives the whole orbit, not only its first segments.
construction-single-cell = Step 1: the lawn is a single cell.
construction-single-cell-detail = With the slope 1 there is nothing to divide.
construction-done = Every cell holds the same parallelogram, mirrored.

## View: Finish

finish-label = Finish
finish-subject = The covering radius against the distance travelled.
finish-hint = Click or drag to set $r$.
finish-axis = Distance travelled $L$
finish-curve-cut = The curve shows only the first { $segments } segments.
finish-definition = $R(L)$ is the covering radius of the path after the mower has travelled a distance $L$.
finish-statement = It never rises. The lawn is finished as soon as $R(L)$ is less than $r$.
finish-beyond-paper = This goes beyond the paper.
finish-last-point = The last point is { $point }.
finish-period = The orbit closes after { $length }.
finish-headline = The lawn is finished after a distance of { $length }.
finish-not-when-cut = The lawn is not finished when the path stops, { $extent }.
finish-goes-on = Other views stop this path after 100 segments. Here it goes on.
finish-at-once = The lawn is finished at once.
finish-at-once-detail = This blade reaches all of it from the start.
finish-never = This path never finishes the lawn.
finish-measuring-detail = The first 100 segments do not finish the lawn.
finish-too-long = No finish was found in the first 10,000 segments.
finish-too-long-detail = Longer paths are not measured, and distances are known to 12 digits.
legend-something-missed = Something is still missed

## View: Lawn

lawn-label = Lawn
lawn-subject = A mower's path on the lawn.
lawn-hint = Drag the start, its arrow, the blade's rim, or the far corner of the lawn. Click a worst-case point to go to it, or scroll to zoom. Right-click to mark a point.
lawn-first-segments = Only the first { $segments } segments are drawn.
lawn-orbit-closes = The orbit closes after { $bounces } bounces.
lawn-path-ends = The path ends { $extent }.
lawn-path-hits-corner = The path hits a corner { $extent }.
lawn-length = Its length is { $length }.
reading-in-cell = { $point } in { $cell }
lawn-limit-orbit-shown = The path is too long to draw. It is part of the limit orbit, which is shown in its place.
lawn-shortest-cover = All is mown, by a shortest periodic cover.
lawn-tie-has-no-area = Not covered, though what is missed has no area.
lawn-gaps-too-small = Not covered, though the gaps are hard to see at this size.

## View: Length

length-subject-with-any = The lengths of several ways to mow, against the blade's radius.
length-label = Length
length-subject = The length of the shortest periodic cover against the blade's radius.
length-hint = Click or drag to set $r$.
length-hint-with-any = Point at the curve to see the best path for a blade, and click or drag to load it.
length-axis = Length
length-excess-axis = Length minus { $bound }
length-saves-little = For a small blade, no billiard path saves much over the shortest periodic cover.
length-twice-the-rows = Even the shortest is about twice as long as parallel rows.
length-this-blade = With this blade: shortest found about { $shortest }; periodic { $periodic }; parallel rows { $rows }; bound for any billiard path { $bound }.
length-sampled = This goes beyond the paper. The curve is sampled at { $blades } blades, each searched in floating point.
length-preview = { $blade }, { $length }
length-preview-turned = On the turned lawn
length-bound = Bound { $bound }
length-headline = The shortest periodic cover has length { $length }.
length-detail = With this blade, any periodic cover is longer than { $bound }.
length-jumps = The length $L$ jumps when $M = p² + q²$ goes from one sum of two coprime squares to the next.
length-jumps-on-rectangle = The length $L$ jumps when another slope becomes the best.
length-above-bound = It is always above the bound.
length-steps-too-fine = Steps that are too fine to see are drawn along the bound.

## View: Mowing

mowing-label = Mowing
mowing-subject = The mower on its way, and the trail of its blade.
mowing-hint = Press Play, or step from bounce to bounce.
mowing-first-segments = The path is too long to follow. The first { $segments } segments are mown.
mowing-finish = The lawn is finished after a distance of { $length }, at { $point }.
mowing-statement = The blade mows everything closer than $r$ to its path.
mowing-share = { $share } is mown so far.
mowing-nearly-there = The mower has travelled nearly all of { $whole }.
mowing-travelled = The mower has travelled { $part } of { $whole }.
mowing-done = The whole lawn is mown already.

## View: Covering radius

radius-label = Covering radius
radius-subject = The covering radius against the start.
radius-hint = Click or drag to set $a$.
radius-teeth = The zigzag repeats { $repeats } times. The { $shown } teeth near the start are shown.
radius-uncut = If it went on to its corner, its covering radius would be { $radius }.
radius-no-start = No start covers with this blade.
radius-no-start-detail = Even a best start needs a radius larger than { $radius }.
radius-some-starts = With this blade, the start matters.
radius-some-starts-detail = The shaded starts cover. A best start needs more than { $radius }.
radius-every-periodic-start = Every periodic start covers with this blade.
radius-every-start = Every start covers with this blade.
radius-every-start-detail = A best start needs only a radius larger than { $radius }.
radius-singular = This start is singular, so it is not on the curve.
radius-singular-measured = This start is singular, so it is not on the curve. Its covering radius is { $radius }.
radius-least = The covering radius is least halfway between singular starts, where the fractional part of $pa$ is $1/2$.
radius-least-in-middle = The covering radius is least in the middle of the side.
radius-whole-orbit = The chart is for the whole orbit, not its first segments.

## View: Periodic

shortest-label = Periodic
shortest-subject = The search for the shortest periodic path that covers the lawn, and the slopes that tie.
shortest-hint = Click a picture to load its orbit. Drag $r$ to move the bound.
shortest-slope-count = { $count } slopes
shortest-last-digits = …{ $digits }
shortest-factor = factor { $factor }
shortest-more-skipped = { $count } more
shortest-first-slopes = The first { $count } slopes are shown.
shortest-picture-caption = { $slope }: { $heading } from { $start }
shortest-condition = From a best start, a slope covers when $M = p² + q²$ exceeds the bound $1/(4r²)$.
shortest-least = The least such $M$ gives the shortest periodic cover, of length $L$.
shortest-skipping = A number is skipped if it has the factor 4, or a prime factor of the form $4k + 3$. Such a number is never $p² + q²$ for coprime $p$ and $q$.
shortest-detail =
    { $count ->
        [one] It has { $sum } and length { $length }.
       *[other] Each has { $sum } and length { $length }.
    }
shortest-condition-on-rectangle = From a best start, a slope covers when $D = √(p²h² + q²w²)$ exceeds $wh/(2r)$.
shortest-least-on-rectangle = The least such $D$ gives the shortest periodic cover, of length $L$.

## View: Slopes

slopes-label = Slopes
slopes-subject = The slopes $p/q$ as points $(q, p)$, and those that are long enough to cover.
slopes-hint = Click a point to load its slope, from a best start.
slopes-nearest =
    { $count ->
        [one] It is the nearest coprime point outside the circle, with { $sum }.
       *[other] They are the nearest coprime points outside the circle, with { $sum }.
    }
slopes-nearest-on-rectangle = If the ellipse grew, the first coprime point that it met would have { $sum }.
slopes-outside-circle = A slope can cover the lawn exactly when its point lies outside the circle.
slopes-outside-ellipse = A slope can cover the lawn exactly when its point lies outside the ellipse.
slopes-length = Its orbit has length $2{ $root }$.
slopes-current = Slope { $slope }
slopes-axis-run = Run $q$
slopes-axis-rise = Rise $p$
slopes-too-many = There are too many coprime points to draw.
slopes-circle = Circle of radius $1/(2r)$
slopes-circle-on-square = Circle of radius $w/(2r)$
slopes-ellipse = Ellipse with half-axes $h/(2r)$ and $w/(2r)$

## View: Symmetry

symmetry-label = Symmetry
symmetry-subject = The bounces on the bottom side, and the segments $λ$ that close a parallelogram.
symmetry-hint = Click a subinterval to choose $i$.
symmetry-band = The band shows { $shown } of the { $all } subintervals.
symmetry-parallelogram = Parallelogram in { $cell }
symmetry-segments-from = Segments from { $bounce }
symmetry-one-bounce = Each of the $p$ subintervals of the bottom side holds exactly one bounce.
symmetry-neighbours = Of two neighbours, one is an even bounce and one is odd. They are mirror images in $x = { $mirror }$.
symmetry-headline = Four segments close a parallelogram in { $cell }.
symmetry-single-bounce = With $p = 1$ the bottom side has one bounce, the start.
symmetry-detail = The bounces { $left } and { $right } are mirror images in $x = { $line }$.
symmetry-singular = This view needs a start that is not singular. The lawn is shown.
symmetry-stretched = The cells are stretched, so their angles are not true.
symmetry-whole-orbit = The whole orbit is shown, not only its first segments.
symmetry-closing-segments = Segments that close it

## View: Torus

torus-label = Torus
torus-subject = The path as a straight line (a geodesic) on the $2 × 2$ torus.
torus-other-subject = The path as a straight line (a geodesic) on the $2w × 2h$ torus.
torus-hint = Drag the start. The line slides, and its gaps stay the same. With the mirror images, the gaps change.
torus-switch = Mirror images
torus-statement = Four mirrored copies of the lawn make a torus. On it the path is one straight line, called a geodesic.
torus-missed =
    { $has_mirrors ->
        [yes] With its mirror images it misses part of the torus.
       *[no] The geodesic alone misses part of the torus.
    }
torus-tie = An exact tie: only the lines midway are missed.
torus-covered =
    { $has_mirrors ->
        [yes] With its mirror images it covers the torus.
       *[no] The geodesic alone covers the torus.
    }
torus-with-mirrors = With its three mirror images it needs the same blade as the whole orbit on the lawn.
torus-alone = Its lines are evenly spaced, so the start does not matter.
torus-cut = The geodesic stops { $extent }. The grass near it is not shaded.
torus-never-closes = This geodesic never closes.
torus-dense = If it goes on long enough, it comes as near as you like to every point.
torus-singular = The geodesic runs on through the corner where the mower stops, so it shows the limit orbit.
torus-whole-geodesic = The whole geodesic is shown, not only its first segments.

## View: Unfolding

unfolding-label = Unfolding
unfolding-subject = The path unfolded into a straight ray, and folded back onto the lawn.
unfolding-hint = Click a point in either picture to see it in the other.
unfolding-first-segments = The whole ray is too long to read. Its first { $segments } segments are shown.
unfolding-detail =
    { $bounces ->
        [0] Before the first bounce, { $unfolded } folds to { $folded }.
        [one] After { $bounces } bounce, { $unfolded } folds to { $folded }.
       *[other] After { $bounces } bounces, { $unfolded } folds to { $folded }.
    }
unfolding-statement = At each bounce, reflect the lawn and let the mower go straight on. Folding the copies back onto the lawn turns this ray into the path.
unfolding-axis-unfolded = Unfolded
unfolding-axis-folded = Folded
unfolding-headline = Unfolded, the path is one straight ray.

## Pages

# For a colour that means one thing in panel 1 and another in panel 2.
figure-legend-both = { $first } in 1, { $second } in 2
count-segments =
    { $count ->
        [one] { $count } segment
       *[other] { $count } segments
    }
figure-view-with-parameters = { $view }: { $parameters }
# This follows the name of a view, which is in bold type.
figure-title-parameters = : { $parameters }
figure-in-panel = Panel { $number }: { $text }
figure-extends-paper = This extends the paper to a lawn of { $lawn }.
figure-legend = Legend: { $entries }

## Lessons

worksheet-answer-key = Answer key
worksheet-name = Name { $blank }
worksheet-step-number = { $number }.{ " " }
worksheet-answer = Answer.{ " " }
worksheet-page = Page { $number } of { $count }
lesson-solution = One solution is { $values }.
lesson-change-only = Change only { $sliders }.
lesson-already-solved = The goal is already met.
goal-ask-covered = Mow the whole lawn.
goal-ask-tie = Make an exact tie: no area is missed, and yet the lawn is not covered.
goal-ask-best-start = Find a start that needs the smallest blade.
goal-ask-singular = Make the mower run into a corner.
goal-ask-shortest = Find a shortest periodic path that mows the whole lawn.
goal-too-long = This path is too long to decide.
goal-in-corner = This path stops in a corner.
goal-is-tie = This is a tie. The blade mows only what is closer than its radius.
goal-in-corner-and-missed = This path stops in a corner, and misses some grass.
goal-little-missed = Some grass is still missed, though it may be too little to see.
goal-missed = Some grass is still missed.
goal-more-than-tie = All is mown, with room to spare. A tie needs an exact value, which you can type.
goal-less-than-tie = Some area is still missed. A tie needs an exact value, which you can type.
goal-no-best-start = A slope that never closes has no best start.
goal-not-best-start = Another start needs a smaller blade. You can type an exact one.
goal-cut-before-corner = This path stops before it meets any corner.
goal-no-corner = This path closes, and meets no corner.
goal-does-not-close = This path does not close.
goal-blade-too-small = This blade is too small for the shortest cover to be found.
goal-not-shortest = This mows everything, but so does a shorter periodic path.
goal-wrong-start = This slope can mow everything, but not from this start.
goal-too-short = This orbit is too short to mow everything, from any start.
goal-met-from-start = This goal is met from the start. Move a slider away from it, and update the picture.
goal-unreachable = No way was found to reach this goal. Free another slider, or change the picture.

## Window: sliders and fields

field-name = { $caption }, exact value
sliders-fixed = Fixed: { $values }
slope-tip = A fraction, a number or an angle, such as 5/3, 1.6, sqrt(2), phi or 30°
slope-on-rectangle = Up { $rise } for every { $run } across.
slope-rise =
    { $p ->
        [one] { $p } lawn height
       *[other] { $p } lawn heights
    }
slope-run =
    { $q ->
        [one] { $q } width
       *[other] { $q } widths
    }
# Marks a slider that moves both panels.
slider-shared = both
slider-mark-best = ▲ best
slider-mark-best-and-singular = ▲ best    | hits a corner
slider-too-many-marks = too many marks to show
slider-slope-follows = The slope follows $r$
slider-stop-following = Stop following r
slider-mark-covering-radius = ▲ covering radius $r_cov$
slider-match-radius-tip = The largest blade that still misses something
command-best-start = Best start
slider-best-start-tip = The nearest start that needs the smallest blade
stop-after = Stops after { $extent }
stop-after-either = Stops after { $length } or { $segments }
stop-remove = Remove the stop

## Window: names of choices

style-label-light = Light
style-label-dark = Dark
style-label-print = Print
magnifier-label-auto = Magnifier: when needed
magnifier-label-on = Magnifier: always
magnifier-label-off = Magnifier: never
layout-label-page = Text below
layout-label-slide = 16 : 9
paper-label-a4 = A4
paper-label-letter = US Letter
animation-label-mowing = Mowing
animation-label-construction = Construction
animation-label-unfolding = Unfolding
animation-label-sweep-a = Sweep of a
animation-label-sweep-r = Sweep of r
layer-label-orbit = Orbit
layer-label-covered = Mown grass
layer-label-uncovered = Missed grass
layer-label-worst = Worst-case points and blade
layer-label-distances = Distances
layer-label-start = Start and direction
layer-label-grid = Grid of cells
layer-label-names = Cell names
layer-label-bounces = Numbered bounces
layer-label-parity = Even and odd bounces
color-label-accent = Start and blade
color-label-measure = Measurements
text-label-parameters = Parameters
text-label-headline = Headline
text-label-explanation = Explanation
text-label-formula = Formula
color-alike-in-grey = Mown and missed grass will be hard to tell apart in grey. Make one of them lighter or darker.
text-label-title = Title
text-label-note = Note
text-label-ask = Question
text-label-answer = Answer
slider-label-a = Start a
slider-label-p = Rise p
slider-label-q = Run q
slider-label-r = Blade radius r
goal-label-covered = Mow it all
goal-label-tie = An exact tie
goal-label-best-start = A best start
goal-label-singular = Hit a corner
goal-label-shortest = A shortest periodic cover
same-lawn = Same lawn
same-start = Same start
same-slope = Same slope
same-blade = Same blade
same-number-of-segments = Same number of segments
same-length = Same length
same-view = Same view
same-zoom = Same zoom
same-layers = Same layers

## Window: two panels

compare-choose-panel = Move panel { $number }
compare-sliders-move-panel = Sliders move panel
compare-panel = Panel
compare-done = Done
command-keep-panel = Keep only this panel
compare-stop-comparing = Stop comparing

## Window: side sections

section-lawn-size = Lawn size
section-slope = Slope
section-segments-n = Segments N
section-length-l = Length L
section-convergents = These fractions, its convergents, come closest:
section-follow-r = Follow r
section-follow-tip = Keep showing the shortest periodic cover as r changes
section-more = More
section-sharing = What the panels share
section-layers = Layers
section-stop-early = Stop early
section-nearby-orbits = Nearby orbits

## Window: menus and commands

command-new = New
command-open = Open…
command-save-as = Save as…
command-save = Save
command-save-screenshot = Save screenshot…
command-export-figure = Export figure…
command-print = Print…
command-copy-image = Copy image
command-redo = Redo
command-undo = Undo
command-gallery = Gallery
command-quit = Quit
command-blank = Blank the screen, when presenting
command-match-radius = Set r to the covering radius
command-zoom-in = Zoom in
command-zoom-out = Zoom out
command-reset-view = Reset view
command-go-to-the-next-gap = Go to the next gap
command-magnifier-on-or-off = Magnifier on or off
command-show-or-hide-the-answers = Show or hide the answers
command-copy-the-exact-value = Copy the exact value
command-beside-the-best-start = Beside the best start
command-beside-the-shortest-periodic-cover = Beside the shortest periodic cover
command-beside-its-construction = Beside its construction
command-pin-this-picture = Pin this picture
command-move-the-other-panel = Move the other panel
command-copy-link = Copy link
command-guided-tour = Guided tour
command-exercises = Exercises
command-add-to-lesson = Add to lesson
command-sliders = Hide the sliders, when presenting
command-previous-view-or-step = Previous view or step
command-next-view-or-step = Next view or step
command-play-or-pause = Play or pause
command-step-back = Step back
command-step-forward = Step forward
command-presentation-mode = Presentation mode
command-leave-presentation = Leave presentation
command-help = Help
menu-style = { $style } style
tab-why-it-works = Why it works
tab-shortest-path = Shortest path
tab-charts = Charts
menu-file = File
menu-unsaved-lessons = Unsaved lessons…
menu-edit = Edit
menu-view = View
menu-compare = Compare
menu-choose-a-view = Choose a view
menu-folded = Menu
menu-export = Export…
menu-back-to-the-lesson = Back to the lesson

## Window: round the picture

picture-drag-corner = Drag the corner to change the size of the lawn.
search-button-load-the-best-path = Load the best path
search-button-load = Load
search-button-load-tip = Show it on the lawn
search-button-stop = Stop
search-button-hide = Show this view without the search for any path
search-button-continue = Continue
search-button-search-harder = Search harder
search-button-more = More
search-button-harder-tip = Allow four times the work
picture-name-in-panel = Picture of the view { $view } in panel { $number }. { $heading }
picture-name = Picture of the view { $view }. { $heading }
picture-nearest-start-tip = Move the start one step, to a = { $start }
picture-details = Details
picture-nearest-periodic-start = Nearest periodic start
picture-copy-tip = Click to copy the exact value
player-speed = Speed
player-pause = Pause
player-play = Play
player-next-step = Next step
player-next-bounce = Next bounce
player-back = Back
player-finish = Finish
player-finish-tip = Go to where the last of the grass is mown
player-no-finish-tip = This part of the path does not mow the whole lawn
player-progress = Progress
player-sweep-a = Sweep a
player-sweep-r = Sweep r
status-stop = Stop
status-dismiss = Dismiss
status-show = Show…
aim-slope-and-heading = Slope { $slope }, heading { $heading }
picture-drag-arrow = Drag the arrow to aim. Pull further from the start for finer steps.
picture-drag-blade = Drag the rim of the blade to set $r$.

## Window: making a lesson

card-with-title = Step { $number }: { $title }
card-step = Step { $number }
card-exercise = { $number }  Exercise
card-question = { $number }  Question
lesson-bar-add-this-picture = + Add this picture
lesson-bar-edit-step = Edit step…
lesson-bar-edit-step-tip = Write this step's title, note, question and answer, or give it a goal
lesson-bar-update-picture = Update picture
lesson-bar-update-tip = Give this step the picture that is in the window now
lesson-bar-earlier = Earlier
lesson-bar-earlier-tip = Swap this step with the one before
lesson-bar-later = Later
lesson-bar-later-tip = Swap this step with the next
lesson-bar-duplicate = Duplicate
lesson-bar-duplicate-tip = Put a copy after this step
lesson-bar-delete = Delete
lesson-bar-delete-tip = Delete this step
lesson-bar-present = Present
lesson-bar-present-tip = Show the lesson from its first step
lesson-bar-hand-out = Hand out…
lesson-bar-hand-out-tip = Make slides, a worksheet, an answer key or a web page
lesson-bar-save = Save
lesson-bar-save-tip = Save the lesson
lesson-bar-close = Close
lesson-bar-close-tip = Close the lesson
lesson-bar-lesson-title = Lesson title
lesson-bar-menu = Lesson

## Window: presenting

present-place = { $step } of { $count }
present-hide-the-answer = Hide the answer
present-show-the-answer = Show the answer
present-reset = Reset
present-reset-the-picture = Reset the picture
present-check = Check
present-show-me = Show me
present-next-with-arrow = Next →
present-hide-the-sliders = Hide the sliders
present-show-the-sliders = Show the sliders
present-tour = Tour
present-start-the-tour = Start the tour
invitation-question = New here?
invitation-take = Take the guided tour
invitation-dismiss = Do not offer the tour again
present-edit = Edit
present-edit-this-lesson = Edit this lesson
present-sliders = Sliders
present-full-screen = Full screen
present-leave = Leave
present-previous = Previous
present-next = Next
present-blank = The screen is blank. Press any key.
present-solved = Solved.
present-picture-changed = This answer is for the picture before you changed it.
present-not-yet = Not yet. { $fault }
present-no-solution = No way was found to reach this goal with these sliders.
present-place-name = Step { $step } of { $count }. Show all steps

## Window: notices

notice-too-many-steps = A lesson may have at most 200 steps.
notice-step-deleted = Deleted step { $number }. Undo brings it back.
notice-refused = Nothing was done. { $reason } Correct it, or press Escape to cancel it.
notice-copied = Copied { $value }
notice-link-copied = Copied a link to this view.
notice-link-copied-on-desktop = Copied a link to this view. You can paste it into Open…, or use it with the web page.
notice-copy-refused = The browser did not allow copying { $text }
notice-lawn-turned = The lawn was turned to { $sides }, so that the best path starts on the bottom side.
notice-gives-answer = That would give an answer away. Press A to show the answers.
notice-no-exact-value = This path's covering radius is measured, and has no exact value to copy.
notice-no-worst-point = No worst-case point is known until the whole path is measured.
notice-lessons-from-tabs =
    { $count ->
        [one] Another tab has left an unsaved lesson.
       *[other] Other tabs have left { $count } unsaved lessons.
    }
notice-lessons-from-windows =
    { $count ->
        [one] Another window has left an unsaved lesson.
       *[other] Other windows have left { $count } unsaved lessons.
    }
notice-save-first = The lesson in this window cannot be remembered. Save it first.
notice-lesson-kept = The lesson that was open is kept with the unsaved ones.
notice-save-lesson-as-file = A browser may erase this lesson, and Safari does so after a week or less. Save it as a file to keep it.
notice-lesson-set-aside = A remembered lesson could not be read, and was set aside as { $name } ({ $error }).
notice-lesson-unreadable = A remembered lesson could not be read, and was left untouched ({ $error }).
notice-lesson-not-remembered = The lesson will not be remembered: { $error }. Save it before you leave.
notice-settings-set-aside = The remembered settings could not be read, and were set aside as { $name } ({ $error }).
notice-settings-unreadable = The remembered settings could not be read, and were left untouched ({ $error }).
notice-settings-not-remembered = The settings will not be remembered: { $error }.
notice-link-refused = The link was not opened. { $reason }
notice-downloading = Downloading { $path }.
notice-downloading-in-frame = Asked the browser to download { $path }. If nothing arrives, the site round this page forbids downloads; open the page in a tab of its own.
notice-saved = Saved { $path }.
notice-opening-cancelled = Cancelled. Nothing was opened.
notice-copying-cancelled = Cancelled. Nothing was copied.
notice-writing-cancelled = Cancelled. Nothing was written.
notice-opened = Opened { $path }.
notice-opened-the-link = Opened the link.
notice-copied-the-image = Copied the image.
notice-with-own-caption = It has your own caption from Export.
notice-busy = Another task is still running. Wait for it, or stop it.

## Dialogs: files

overwrite-lesson = It holds a lesson of { $steps }, which would be lost.
overwrite-changed = It was changed outside this window, and those changes would be lost.
overwrite-comments = Its comments would be removed.
dialog-title-open = Open a document, a lesson, a figure or a link
dialog-title-save = Save the document
dialog-title-screenshot = Save a screenshot of the window
dialog-title-export = Export a figure
dialog-title-save-lesson = Save the lesson
dialog-title-step = Edit the step
dialog-title-hand-out = Hand out the lesson
dialog-title-not-saved = This lesson is not saved
dialog-title-unsaved = Unsaved lessons
dialog-title-gallery = Gallery of examples
dialog-title-help = How to use Billiard Mower
dialog-close = Close
dialog-save = Save
dialog-open = Open
overwrite-exists = { $name } already exists.
dialog-is-folder = That is a folder. Add the name of a file.
dialog-link = Link
dialog-file-name = File name
dialog-browse = Browse…
dialog-replace-it = Replace it
dialog-keep-it = Keep it
dialog-filter-open = Documents and figures
dialog-filter-format = { $format } files
unsaved-question = You are making a lesson of { $steps }. { $risk }
unsaved-risk-edit = It will be lost if you edit another.
unsaved-risk-close = It will be lost if you close it.
unsaved-discard-it = Discard it
unsaved-risk-quit = It could not be written to the state folder, so it will be lost if you quit now.
unsaved-quit-without-saving = Quit without saving
unsaved-save-it-first = Save it first…
unsaved-summary = { $steps }. The last is: { $title }
unsaved-open-name = Open lesson { $number }
unsaved-delete-name = Delete lesson { $number }
unsaved-no-title = A lesson with no title
unsaved-help = If you open one, the unsaved lesson in this window takes its place in this list.
unsaved-warning = This cannot be undone.
unsaved-delete-it = Delete it
unsaved-delete = Delete…

## Dialogs: export

export-refused = No figure was made. { $reason }
export-px = px
export-cm = cm
# It stands between the width and the dots per inch.
export-at = { " " }at
export-dpi = dpi
export-frames-unit = frames
export-for-slide = Slide
export-for-paper = Paper
export-for-handout = Handout
export-button = Export
export-presets = Preset
export-format = Format
export-style = Style
export-language = Language
export-layout = Layout
export-region = Region
export-whole-lawn = Whole lawn
export-whole-view = Whole view
export-current-zoom = Current zoom
export-show = Show
export-legend = Legend
export-axes = Axes
export-picture-only = Picture only
export-transparent-background = Transparent background
export-copy-to-clipboard = Copy to clipboard
export-caption = Caption
export-your-caption = Your caption
export-math = Typeset $$…$$ as mathematics
export-width = Width
export-samples = Samples
export-figure-width = Figure width
export-dots-per-inch = Dots per inch
export-animate = Animate
export-what-moves = What moves
export-frames = Frames
export-group-words = Words
export-group-picture = Picture
export-group-grid = Grid of cases
export-font-size = Type
export-font-size-in-points = Size of type in points
export-font-size-unit = pt
export-hex-code = { $color }, hex code
export-pick-color = { $color }: pick a colour
export-reset-color = { $color }: use the style's colour
export-grid-needs-one-panel = A grid cannot have a second panel. Stop comparing first.
export-grid-values = Values of the grid
export-grid-hint = Or type a list, such as p=3; 5; 7. A second list after it makes rows.
grid-none = One picture
grid-five-starts = Five starts, from singular to best
grid-six-starts = Six starts, from singular to best
grid-four-blades = Four blades, from too small to enough
grid-six-rises = Six slopes, ever steeper
grid-starts-and-blades = Three starts with two blades
notice-compare-in-grid = A grid cannot have a second panel. Remove the grid first.
notice-step-has-export-words = This step has the words and the size of type that were last chosen for an export.
added-grid = Grid: { $keys }
added-grid-remove = Remove the grid
added-marks =
    { $count ->
        [one] { $count } mark
       *[other] { $count } marks
    }
added-marks-remove = Remove the marks of this view
added-colors = Colours
added-colors-remove = Use the style's colours
command-mark-a-point = Mark a point…
dialog-title-mark = Mark
mark-name = Mark at { $mark }
mark-label = Label
mark-label-hint = Label, with formulas in $$…$$
mark-place = Position
mark-point = Point
mark-cell = Cell
mark-done = Done
mark-delete = Delete the mark
preview-size = { $pixels } pixels
preview-size-on-paper = { $pixels } pixels; { $centimetres } cm on paper
preview-table = { $rows } rows of { $columns }
preview-nothing = Nothing to preview
preview-drawing = Drawing…
preview-name = Preview

## Dialogs: lessons

gallery-loaded = { $title }. { $note }
gallery-the-guided-tour = The guided tour
gallery-eight-exercises = Eight exercises
gallery-these-examples = These examples
gallery-as-a-lesson = As a lesson
hand-out-slides = Slides
hand-out-slides-help = A PDF with a 16 : 9 slide for each step. Questions keep their answers hidden.
hand-out-worksheet = Worksheet
hand-out-worksheet-help = A PDF in black and white, with two or three steps to a page and room to write.
hand-out-answer-key = Answer key
hand-out-key-help = The worksheet with every answer, and a solution to each exercise.
hand-out-web-page = Web page
hand-out-page-help = One HTML file that opens at this lesson with its sliders live, and needs no network. Students can save their work from it as a PDF. That is a record, and not an exam: the answers are in the page, and a student can start again.
hand-out-page-storage = Browsers may erase stored work, and Safari does so after a week or less. Ask students to save their PDF, and save your own lesson as a file.
hand-out-lacks-font = Students will see boxes: { $place } has characters such as { $characters }, and the web page has no font for them. Hand out a PDF instead.
hand-out-paper = Paper
step-title-hint = A heading
step-note-hint = What to notice. Put formulas between $$ signs, as in $$\frac{ "{p}" }{ "{q}" }$$.
step-question-hint = With a question, the picture's answers are hidden.
step-answer-hint = Shown after the question is answered, and in the answer key.
step-preview-with-the-answer = Preview with the answer
step-goal = Goal, to make it an exercise
step-no-goal = None
step-free-sliders = The student may move
step-done = Done
step-solvable = This can be solved, and does not start solved.
hand-out-needs-page = This is made from the empty page, billiard-mower.html, which is not installed here. It comes with the .deb and the zip, and "packaging/build web" makes it. Choose that file:
hand-out-use-page = Use it

## Help

help-version = Version { $version }
help-the-idea = The idea
help-the-idea-text = A mower starts at $(a, 0)$ with slope $p/q$ and bounces like a billiard ball. It mows all that comes closer than $r$. The lawn is covered exactly when $r$ is larger than the covering radius $r_cov$.
help-exact-values = Exact values
help-exact-values-text = Type a decimal, a fraction such as 1/3, or a root such as 1/(2*sqrt(89)) in a field, and press Enter.
help-mouse = Mouse
help-mouse-text = Drag the start along the edge, or its arrow to aim. Drag the blade's rim to set its radius. Click a worst-case point to go to it, or a formula to copy its value. Scroll to zoom, drag to pan, and double-click to reset. In a chart, drag to set a value and right-drag to pan. Drop a document or an exported PNG or SVG on the window to open it. Right-click or long-press to mark a point or a cell. Drag its label to move that, or click it to edit the mark.
help-keyboard = Keyboard
help-keyboard-text = Tab moves between controls. The arrow keys move a slider, ten times as far with Shift, and pan the picture. Letters and digits act while the picture or a slider has the focus. Click the picture, or press Escape, to give it the focus. Tab also goes to each mark: the arrow keys move its label, Enter edits it, and Delete removes it.
help-lessons = Lessons
help-lessons-text = “Add to lesson” keeps the picture as a step. You can give it a note, a question or a goal. “Present” shows the steps, and “Hand out” makes slides, a worksheet or a web page of them.
help-credit = Credit
help-credit-text = The mathematics is from “Billiard Lawn Mowers” by Natnaree Sriprasert and Sangsan Warakkagun.
help-download-the-licences = Download the licences
help-languages = Languages
help-languages-text = Choose a language in the View menu. The Thai, Spanish and German translations are machine-made, and have not been reviewed by native speakers.
help-shortcut = { $command }: { $keys }

## The web page itself

# These are put into the page as it is assembled. Each is one line, with no arguments and none of " \ < &.
page-starting = Starting…
page-damaged = This file is cut off or damaged. Reload the page, or get a new copy of it.
page-stopped = The program has stopped. Reload the page: its address holds your settings.
page-lost-webgl = The browser has taken WebGL away. Reload the page: its address holds your settings.
page-needs-webassembly = This page needs a newer browser, with WebAssembly turned on.
page-blocked-by-host = The content policy of this site blocks the WebAssembly or the styles of this page. Download the page and open it on a computer, or ask for it to be hosted elsewhere.
page-needs-webgl = This page needs WebGL, which this browser lacks or has turned off. Turn on its graphics acceleration, or try another browser.
page-failed = The program could not start:
page-storage-full = this browser's storage is full
page-storage-blocked = this browser blocks the page's storage
page-cut-off = this page is cut off, so it cannot be copied
page-unreadable-file = the browser could not read it
page-clipboard-without-images = the page copied nothing, as the browser does not take images from it; export a PNG instead
page-clipboard-in-frame = the page copied nothing, as its frame lacks the permission clipboard-write; export a PNG instead
page-progress-name = Starting
page-scripts-do-not-run = This page needs JavaScript, which is not running. It may be turned off, or blocked by a preview or by the content policy of this site. Open the page in a browser, from an ordinary web host.
page-typing-name = Typing

## View: the map

map-too-small = The blade is too small for the map.
legend-unfinished = Not finished within a distance of { $limit }
map-pixel = A pixel is the average of up to four paths with nearly the same heading, so a thin sliver can fade. Zoomed in, it is one path.
legend-still-to-search = Faded: still to be searched
legend-not-ruled-out = Not ruled out
legend-shortest-sampled = Shortest path from a side (sampled)
map-label = Map
map-subject = The length that it takes to finish the lawn, for every heading and every start on the bottom side.
map-hint = Point at the map to see a path, and click or drag to load it. Scroll to zoom.
map-horizontal = A horizontal path starts on the left side, so it is not on this map.
legend-best-from-bottom = Best path from the bottom side
legend-current-path = This path
map-finishes = This start and heading finish after a distance of { $length }.
map-does-not-finish = This start and heading do not finish within a distance of { $limit }.
map-never-finishes = This start and heading never mow the whole lawn.
map-too-small-detail = Its paths could have more than 5,000 segments. Try a larger $r$.
map-statement = Each point is one path, and its colour is the distance travelled when the last grass is mown.
map-gaps = Near a simple slope, most paths nearly repeat themselves and finish late. But thin slivers there finish soonest.
map-preview-finishes = Distance to finish: { $length }
map-preview-unfinished = Distance: over { $limit }
map-preview-never = Never finishes
map-preview-path = { $start }, { $heading }

## Proofs

proof-no-head = a proof starts with "billiard-mower proof 1"
proof-newer-version = this proof is from a newer billiard-mower; this one reads version 1, so upgrade it to check the proof
proof-compressed = it is compressed, as with gzip or zip; unpack it first, or pipe it into "verify -"
proof-utf16 = it is UTF-16 text; save it as UTF-8
proof-carriage-returns = its lines end in CR alone; save it with LF or CRLF
proof-expected = the line that starts with "{ $word }" should be here
proof-bad-line = this is neither x, u nor a point, or it has a number that cannot be used
proof-past-a-limit = this is past a limit: 120 halvings, 60 characters in a number, 1,000 in a line, 2 GB in all, a lawn of 100 : 1, or a length of 20,000 shorter sides
proof-point-outside = the point is outside the lawn
proof-not-ruled-out = the point does not rule its box out
proof-cut-short = the proof ends before every box is ruled out
proof-extra-line = every box is ruled out already, so this line is extra
proof-too-large = the proof would be larger than { $megabytes } MB; a larger blade has a smaller one
proof-rejected = the checker rejected line { $line } of the proof: { $fault }
proof-nothing-to-prove = there is nothing to prove, because the lower bound is 0
proof-all-ties = no length could be proved, because even the shortest paths come within rounding of an exact tie; try a slightly smaller blade
proof-proved = Proved in exact arithmetic: no billiard path that starts on a side covers the lawn in { $length } or less.
proof-lower-at-tie = Paths that come within rounding of an exact tie keep the proof from going further.
proof-lower-than-formula = The higher bound comes from a formula for every billiard path, and is not part of this proof.
proof-best-is-measured = That the best path covers is measured in floating point. This goes beyond the paper.
notice-proving-cancelled = The proof was stopped.
notice-proved = The lower bound { $length } is proved for { $blade }. The checker accepted all { $points } points of its proof.
notice-how-to-verify = The command "billiard-mower verify" checks it.
dialog-title-save-proof = Save the proof
search-button-prove-the-bound = Prove the bound
search-button-prove = Prove
search-button-save-the-proof = Save the proof…
search-button-proof = Proof…

## Lessons: a student's work

noun-progress = state
work-not-yet = Not yet
work-solved = Solved
work-shown = Solution shown
work-score = Exercises solved: { $solved } of { $count }.
work-not-kept = Your work cannot be kept here for later. Save it as a PDF before you leave.
present-met-after-showing = This works, but the solution was shown first.
notice-refused-and-dropped = Nothing was done. { $reason } The old value is back.
work-name = Your name (optional)
work-name-by-hand = The PDF has no font for this name, so it has a line to write it on.
work-file-name = My work
work-save = Save my work
work-save-help = This saves a PDF for you to hand in. Nothing is sent anywhere.
work-may-be-erased = A browser may erase the work that it keeps: Safari does so after a week, or sooner inside another site. Save the PDF before you leave.
work-step-with-state = { $title }: { $state }
work-start-again = Start again…
work-start-again-question = This erases all the work on this lesson that is kept here.
work-erase = Erase it
work-show-question = Your work will then say that the solution was shown, and not that you solved this exercise.
work-keep-trying = Keep trying
work-show-solution = Show the solution
dialog-title-work = Your work
dialog-title-steps = Steps
dialog-title-show-solution = Show the solution?
work-answer-shown = Answer shown
work-answer-not-shown = Answer not shown
work-record-name = Work of { $name }.
work-record-caveat = This is a record of practice, made on the student's own device. It is not an exam.
lesson-untitled = Lesson
lesson-key-title = { $title }: answer key

## Languages

translation-syntax = this is not valid Fluent; check its braces, its = sign and its indent
translation-malformed = { $id } has a formula with no closing $$, or braces round something that is no argument
translation-twice = { $id } is there twice
translation-unknown-id = the program has no message called { $id }
translation-unknown-argument = { $id } has no argument called { $name }
translation-dropped-argument = { $id } leaves out its argument { $name }; copy it from the English
translation-unknown-formula = the formula { $formula } is not one of the program's; copy it from the English
noun-language = language
# Each language is named in itself, in every catalogue.
language-label-en = English
language-label-th = ไทย
language-label-es = Español
language-label-de = Deutsch
translation-not-utf8 = a translation must be saved as UTF-8
notice-translation-opened = Trying this translation. Messages in it: { $count }. Messages not in it: { $missing }.
translation-too-large = a translation may have at most 2 MB
# A translation adds the English word, for someone who cannot read the rest.
menu-language = Language

## Spoken: formulas

spoken-covering-radius = the covering radius
spoken-fractional-part = the fractional part of p a
spoken-in-braces = p a in braces
spoken-max = the maximum of
spoken-min = the minimum of
spoken-equals = equals
spoken-about = is about
spoken-not-equal = does not equal
spoken-less = is less than
spoken-greater = is greater than
spoken-at-most = is at most
spoken-at-least = is at least
spoken-plus = plus
spoken-minus = minus
spoken-times = times
spoken-over = over
spoken-root = the square root of
spoken-degrees = degrees
spoken-sub = sub
spoken-power = to the power
spoken-open = open bracket
spoken-close = close bracket
spoken-bar = bar
spoken-squared = squared

## Spoken: pictures

describe-no-gaps = No gap can be seen.
describe-specks = The gaps are tiny specks.
describe-very-small-gaps = The gaps are very small.
describe-small-gaps = The gaps are small.
describe-medium-gaps = The gaps are of medium size.
describe-large-gaps = The gaps are large.
describe-mostly-gaps = Most of the lawn is missed.
describe-shrinking = They are shrinking.
describe-growing = They are growing.
describe-steady = They have hardly changed.
describe-lawn = The lawn from above. The path leaves the start and bounces from side to side, in two sets of parallel lines. Grass that is far from all of them is left as gaps.
describe-mowing = The lawn from above, with the round blade part of the way along its path. Behind it lies a mown trail as wide as the blade.
describe-construction = The lawn, divided into a grid of equal cells. One cell holds a parallelogram, which is reflected into its neighbours until it makes the whole orbit.
describe-unfolding = Two pictures. In the first, a straight ray crosses a grid of mirrored lawns. In the second, the same ray is folded into one lawn as a bouncing path.
describe-symmetry = The bottom side, divided into equal pieces with one bounce in each. Below it, the segments from neighbouring bounces close a parallelogram.
describe-cell = One cell of the grid, with the parallelogram $PQRS$ that the orbit makes in it. Perpendiculars run to the sides $PS$ and $PQ$, from the two bottom corners $A$ and $B$ and from the middle of the cell.
describe-torus = Four mirrored lawns, joined into a torus. The path crosses it as one straight line, which shows as evenly spaced parallel strands.
describe-shortest = A number line with the bound marked on it. Below it are small lawns, one for each shortest periodic cover.
describe-any-path = A lawn with the best path, and bars that compare its length with four others.
describe-map = A chart with the heading across and the start upward, coloured by finishing length. Most paths in the upright bands at simple slopes do not finish within the limit. The shortest paths are thin slanting slivers.
describe-slopes = A grid of points, one for each slope, with $q$ across and $p$ upward. A curve round the origin parts the slopes that are too short from those that can cover.
describe-length = A chart of length against blade radius. The shortest periodic cover falls in steps as the blade grows, and stays above a smooth bound.
describe-length-with-any = A chart of length against blade radius, for the shortest periodic cover, the shortest billiard path from a side, a lower bound and parallel rows.
describe-radius = A chart of the covering radius against the start. It is a zigzag of equal teeth, with a level line for the blade.
describe-area = A chart of the missed area against the blade radius. The curve falls from the whole lawn to nothing.
describe-finish = A chart of the covering radius against the distance travelled. The curve falls in steps, and a level line marks the blade.
