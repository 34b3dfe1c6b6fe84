### German. This translation is machine-made, and has not been reviewed by a native speaker.
### See docs/translating.md, and the comments in en.ftl.
###
### Glossary
### lawn: Rasen; blade: Messer; path: Bahn; orbit: Orbit; bounce: Stoß; segment: Strecke; slope: Steigung;
### start: Start; heading: Richtung; covering radius: Überdeckungsradius; periodic cover: periodische Überdeckung;
### worst-case point: fernster Punkt; tie: Grenzfall; gap: Lücke; cell: Zelle; unfolding: Entfaltung;
### coprime: teilerfremd; lower bound: untere Schranke; proof: Beweis; step: Schritt; slider: Regler; any: beliebig.
### The reader is "Sie" throughout.

## Joining

sentence = { $clause }.
two-sentences = { $first } { $second }
list-comma = { $first }, { $second }
list-semicolon = { $first }; { $second }
list-and = { $first } und { $last }

## Errors: where and what

error-at-line = Zeile { $line }: { $error }
error-in-step = Schritt { $step }: { $error }
error-opening = { $path } lässt sich nicht öffnen: { $error }
error-writing = { $path } lässt sich nicht schreiben: { $error }

## Errors: numbers and settings

value-refused = { $name } kann nicht { $text } sein: { $reason }
value-out-of-range = der Wert muss zwischen { $min } und { $max } liegen
number-ambiguous-point = das ist mehrdeutig, denn der Punkt kann Tausender oder Dezimalstellen abtrennen; schreiben Sie Tausender als 1000 und Dezimalzahlen als 1.5
value-not-whole = der Wert muss eine ganze Zahl von { $min } bis { $max } sein
number-divides-by-zero = hier wird durch null geteilt
number-not-finite = der Wert muss eine endliche Zahl sein
number-too-long = eine Zahl darf höchstens 200 Zeichen haben
number-not-rational = der Wert muss eine Dezimalzahl oder ein Bruch sein, etwa 0.25 oder 1/3
number-too-long-to-save = exakt ausgeschrieben braucht der Wert über 200 Zeichen; runden Sie ihn
number-stray-character = { $character } gehört nicht zu einer Zahl; schreiben Sie eine Zahl wie 3, 0.25 oder 1/3
number-raised-dot = ein Mittelpunkt kann ein Dezimalpunkt oder ein Malzeichen sein; schreiben Sie . oder *
number-empty = das Feld ist leer; schreiben Sie eine Zahl wie 3, 0.25 oder 1/3
number-unreadable = das ist keine einzelne Zahl; schreiben Sie eine Zahl wie 3, 0.25 oder 1/3
number-ambiguous-comma = das ist mehrdeutig, denn das Komma kann Tausender oder Dezimalstellen abtrennen; schreiben Sie Tausender als 1000 und Dezimalzahlen als 1.5
number-ambiguous-space = das ist mehrdeutig, denn ein Leerzeichen trennt die Ziffern; schreiben Sie eine Zahl ohne Leerzeichen
number-ambiguous-fraction = es ist unklar, was im Nenner steht; setzen Sie Klammern wie in 1/(2√89)
number-bad-root = unter der Wurzel muss eine nicht negative Dezimalzahl oder ein solcher Bruch stehen
number-unclosed-bracket = eine Klammer ist nicht geschlossen
number-two-decimal-marks = die Zahl hat mehr als ein Dezimalzeichen; lassen Sie Tausendertrennzeichen weg
number-bad-power = nur 10 darf potenziert werden, wie in 2*10^-3
number-empty-exponent = der Exponent hat keine Ziffern; schreiben Sie etwa 2e-2
number-large-exponent = ein Exponent muss innerhalb von ±200 liegen
name-lawn = der Rasen
name-lawn-width = die Breite des Rasens
lawn-width-missing = die Breite fehlt; schreiben Sie etwa 12 x 8 m
name-lawn-height = die Höhe des Rasens
lawn-height-missing = die Höhe fehlt; schreiben Sie etwa 12 x 8 m
lawn-has-no-unit = der Rasen hat keine Einheit zum Umrechnen; geben Sie ihm eine, wie in 12 x 8 m
lawn-side-not-positive = jede Seite muss größer als 0 sein
lawn-side-out-of-range = jede Seite muss zwischen 0.001 und 1 000 000 liegen
lawn-too-oblong = eine Seite darf höchstens 100-mal so lang sein wie die andere
lawn-side-too-precise = eine Seite hat zu viele Stellen; runden Sie auf 15
lawn-needs-two-sides = Breite und Höhe sind nötig, etwa 12x8 oder 12 x 8 m
radius-not-positive = der Wert muss größer als 0 sein, etwa 0.06
radius-out-of-range = der Wert muss etwa zwischen 1e-300 und 1e300 liegen
start-out-of-range = der Wert muss echt zwischen 0 und 1 liegen, etwa 0.25 oder 1/3
slope-both-zero = $p$ und $q$ können nicht beide 0 sein: 1/0 ergibt eine senkrechte Bahn, 0/1 eine waagerechte
slope-too-large = die Steigung kann nicht { $slope } sein: $p$ und $q$ dürfen höchstens 1 000 000 000 sein
name-slope = die Steigung
slope-unknown-word = schreiben Sie eine Steigung wie 8/5, 1.6, sqrt(2), phi, pi oder e
slope-negative = sie darf nicht negativ sein; eine negative Steigung ist das Spiegelbild einer positiven
slope-terms-too-large = als Bruch dürfen Zähler und Nenner höchstens 1 000 000 000 sein
unit-unknown = { $word } ist keine Einheit; verwenden Sie mm, cm, m, in, ft oder yd
unit-second-part-too-large = der zweite Teil muss kleiner sein als eine Einheit des ersten, wie in 25 ft 6 in
unit-missing = auch die letzte Zahl braucht eine Einheit, wie in 25 ft 6 in
shortest-needs-radius = für eine kürzeste periodische Überdeckung muss $r$ mindestens 1e-9 sein
shortest-needs-radius-on-square = für eine kürzeste periodische Überdeckung muss $r$ mindestens 1e-9 der Rasenseite sein
shortest-needs-radius-on-rectangle = für eine kürzeste periodische Überdeckung muss $r$ mindestens 1e-6 der längeren Rasenseite sein
name-zoom-coordinate = eine Zoom-Koordinate
zoom-needs-four-numbers = nötig sind vier Zahlen X0 Y0 X1 Y1, etwa 0 0 0.5 0.5, oder das Wort worst
zoom-too-narrow = X1 muss um mindestens 1e-9 größer sein als X0, und Y1 ebenso als Y0
zoom-no-worst-points = nur die Ansichten lawn und mowing zeigen die fernsten Punkte
zoom-path-too-long = die Bahn ist zu lang zum Messen, daher ist kein fernster Punkt bekannt; kürzen Sie sie auf 10000 Strecken
setting-length-negative = der Wert darf nicht negativ sein; schreiben Sie all für die ganze Bahn
setting-gap-out-of-range = der Wert muss zwischen 0.0001% und 50% liegen, etwa 1%
setting-size-out-of-range = der Wert muss zwischen 1 und 500 cm liegen
setting-font-size-out-of-range = erwartet wird eine Größe von 4 bis 144 Punkt, etwa 9pt
setting-caption-too-long = eine Bildunterschrift darf höchstens 1000 Zeichen haben
setting-caption-control-character = eine Bildunterschrift darf das Steuerzeichen { $character } nicht enthalten
setting-not-a-switch = der Wert muss true oder false sein
choice-misspelt = { $text } gibt es nicht als { $noun } (meinten Sie { $meant }?); zur Wahl stehen { $choices }
choice-unknown = { $text } gibt es nicht als { $noun }; zur Wahl stehen { $choices }
noun-style = Stil
noun-magnifier-setting = Lupeneinstellung
noun-layout = Layout
noun-paper = Papierformat
noun-animation = Animation
noun-layer = Ebene
noun-color = Farbe
noun-varied-key = Schlüssel für vary
noun-text = Text
noun-slider = Regler
noun-goal = Ziel
noun-view = Ansicht
key-unknown = die Einstellung { $key } gibt es nicht; die Schlüssel sind { $keys }
key-misspelt = die Einstellung { $key } gibt es nicht; meinten Sie "{ $meant }"?
beside-not-a-pair = beside kann nicht { $text } sein: erwartet wird SCHLÜSSEL=WERT, etwa a=1/16
beside-error = im zweiten Bild: { $error }
beside-key-shared = beside hat keinen Schlüssel { $key }; er gilt für beide Bilder, die sich in { $keys } unterscheiden können
beside-key-misspelt = beside hat keinen Schlüssel { $key }; meinten Sie "{ $meant }"?
beside-key-unknown = beside hat keinen Schlüssel { $key }; seine Schlüssel sind { $keys }
color-not-a-pair = color kann nicht { $text } sein: erwartet werden ein Name und ein Hex-Code, etwa missed=#D55E00
color-not-a-code = die Farbe { $name } kann nicht { $text } sein: sie muss ein Hex-Code sein, etwa #D55E00
mark-error = in der Markierung { $mark }: { $error }
mark-bad-form = eine Markierung ist ein Punkt oder eine Zelle, dann folgt ein Doppelpunkt vor der Beschriftung, etwa "0.5 0.6: eine Lücke" oder "cell 3 2"
mark-cell-needs-lawn = eine Zelle lässt sich nur in den Ansichten lawn, mowing und construction markieren
mark-too-many = ein Dokument darf höchstens { $limit } Markierungen haben
vary-not-a-list = vary kann nicht { $text } sein: erwartet werden ein Schlüssel und seine Werte, etwa a=0.02; 1/32; 1/16
vary-too-few-values = eine Bildtafel braucht mindestens zwei Werte für { $key }, durch Semikolons getrennt
vary-too-many-keys = eine Bildtafel kann höchstens zwei Einstellungen variieren: eine für die Spalten und eine für die Zeilen
vary-keys-clash = eine Bildtafel kann nicht { $one } und { $other } zugleich variieren, da beide dasselbe festlegen
vary-too-many-cases = die Bildtafel hätte { $count } Bilder, erlaubt sind höchstens { $limit }
vary-with-second-panel = eine Bildtafel (vary) kann kein zweites Bild daneben (beside) haben; entfernen Sie eines von beiden
vary-error = in der Bildtafel: { $error }
heading-out-of-range = der Wert muss zwischen 0 und 90 Grad zur unteren Seite liegen; jede andere Richtung ist ein Spiegelbild davon
heading-nearly-straight = der Wert muss genau 0 oder 90 sein oder von beiden mindestens 0.00001 Grad abweichen
heading-too-precise = der Wert darf höchstens 15 Dezimalstellen haben
start-off-side = ein Abstand muss echt zwischen 0 und der Seitenlänge { $length } { $unit } liegen

## Errors: files and links

file-newer-version = dieses Dokument hat die Version { $version } und stammt aus einem neueren billiard-mower; dieser liest Version { $supported }, aktualisieren Sie ihn also
file-open-elsewhere = ein anderes Programm hat die Datei geöffnet; schließen Sie sie dort oder wählen Sie einen anderen Namen
file-not-found = diese Datei oder diesen Ordner gibt es nicht
file-permission-denied = der Zugriff wurde verweigert
file-folder-read-only = der Ordner ist schreibgeschützt
file-disk-full = der Datenträger ist voll
file-is-folder = das ist ein Ordner
file-link-loop = die symbolischen Links bilden eine Schleife
file-needs-name = das ist ein Ordner; geben Sie einen Dateinamen an
file-is-device = das ist ein Ordner oder ein Gerät; geben Sie einen Dateinamen an
file-read-only = die Datei ist schreibgeschützt
file-empty = die Datei enthält keine Einstellungen; ein Dokument beginnt mit version = 1
file-title-without-steps = nur eine Lektion hat einen title, und sie braucht mindestens einen [[step]]; eine Abbildung hat eine caption
file-only-translation = die Datei enthält nur die übersetzten Texte einer mitgelieferten Lektion und keine Bilder; öffnen Sie diese Lektion aus der Galerie oder mit ihrem Namen, etwa "export exercises --language de"
file-bad-encoding = das ist beschädigter { $encoding }-Text; speichern Sie ihn erneut als UTF-8
file-unknown-format = das ist weder ein TOML-Dokument in UTF-8 oder UTF-16 noch eine PNG- oder SVG-Abbildung
file-figure-without-document = diese { $format }-Datei enthält kein Dokument von billiard-mower
file-figure-damaged = diese { $format }-Datei ist beschädigt ({ $cause })
file-svg-cut-off = diese SVG-Datei ist beschädigt: sie endet mitten in ihrem Dokument
link-damaged = der Link ist beschädigt oder abgeschnitten: { $cause }
link-bad-escape = { $part } enthält ein % ohne zwei Ziffern dahinter; schreiben Sie ein Prozentzeichen als %25
link-not-utf8 = { $part } ist kein UTF-8
link-no-settings = { $link } enthält kein #
link-no-value = { $part } hat keinen Wert
link-key-twice = { $key } ist zweimal gesetzt
file-figure-too-large = eine Abbildung darf höchstens 256 MB groß sein, und diese ist größer
file-doubtful-line-break = Eine Formel hat einen Zeilenumbruch, wo vielleicht { $command } gemeint war. Schreiben Sie dann \{ $command }, oder setzen Sie den Text in einfache Anführungszeichen.
file-format-without-document = eine { $format }-Datei enthält kein Dokument; öffnen Sie eine TOML-, PNG- oder SVG-Datei
file-error-in-assumed-encoding = { $error } (die Datei ist kein UTF-8 und wurde als Windows-1252 gelesen; falls das falsch ist, speichern Sie sie als UTF-8)
file-check-caption = Prüfen Sie die Bildunterschrift: Die Datei ist kein UTF-8 und wurde als Windows-1252 gelesen; falls das falsch ist, speichern Sie sie als UTF-8.
file-check-texts = Prüfen Sie die Texte: Die Datei ist kein UTF-8 und wurde als Windows-1252 gelesen; falls das falsch ist, speichern Sie sie als UTF-8.
file-too-large = ein Dokument darf höchstens 1 MB groß sein und eine Lektion 8 MB, und diese Datei ist größer
file-too-many-steps = eine Lektion darf höchstens 200 Schritte haben; teilen Sie diese auf
file-bad-toml = { $cause }; jede Zeile sollte aussehen wie a = "1/3"
file-bad-step = ein Schritt beginnt mit der Zeile [[step]]
key-outside-step = die Einstellung { $key } gibt es hier nicht; sie gehört unter eine Zeile [[step]]
file-bad-value = { $key } muss eine Zahl, ein Text oder eine einfache Liste sein
file-key-twice = { $key } ist zweimal gesetzt; behalten Sie eine der Zeilen
page-not-ours = das ist nicht die Webseite des Programms, oder sie ist abgeschnitten
page-too-old = diese Seite ist zu alt, um Schritt { $step } zu zeigen; verwenden Sie die Seite dieser Version
page-missing = die leere Webseite ist nicht installiert; sie liegt dem .deb und dem Zip bei, und "packaging/build web" erzeugt sie; setzen Sie BILLIARD_MOWER_PAGE auf diese billiard-mower.html
dialog-empty-page = Leere Seite

## Errors: captions and the texts of a lesson

name-title = der Titel
name-note = die Notiz
name-question = die Frage
name-answer = die Antwort
text-too-long = { $name } darf höchstens { $limit } Zeichen haben
text-control-character = { $name } darf das Steuerzeichen { $character } nicht enthalten; in doppelten Anführungszeichen erzeugt ein Backslash eines, verdoppeln Sie ihn also oder nehmen Sie einfache Anführungszeichen
text-mistake = { $name } hat einen Fehler in Zeile { $line } bei Zeichen { $column }: { $cause }
formula-empty = die Formel ist leer
formula-fault = { $cause }, in { $formula }
name-caption = die Bildunterschrift
name-label = die Beschriftung
formula-unclosed-dollar = dieses { $opening } wird nie geschlossen; schreiben Sie ein Dollarzeichen als \$$
formula-unclosed = dieses { $opening } wird nie geschlossen; beenden Sie die Formel mit { $closing }
formula-unknown-character = in Formeln gibt es kein { $character }; schreiben Sie es außerhalb der $$-Zeichen
formula-too-large = die Formel ist zu groß für eine Bildunterschrift
font-missing-on-web = keine Schrift hier kann { $characters } darstellen; eine Webseite hat nur ihre eigenen Schriften, verwenden Sie also das Desktop-Programm oder ändern Sie den Text
font-missing = keine Schrift hier kann { $characters } darstellen; installieren Sie eine Schrift mit Umrissen dafür, etwa eine Noto-Schrift (unter Debian fonts-noto-core und fonts-noto-cjk, für Emojis fonts-symbola), oder ändern Sie den Text
name-lesson-title = der Titel der Lektion
name-step = Schritt { $number }

## Errors and notes: exporting

export-unknown-format = aus { $path } ergibt sich kein Format: der Name muss auf .png, .svg, .pdf, .tex, .gif, .csv oder .toml enden
export-no-numbers = diese Ansicht hat keine Zahlen für eine CSV-Datei; Zahlen haben die Ansichten { $views }
export-numbers-need-fraction = dieses Diagramm hat nur für eine Steigung, die ein Bruch ist, Zahlen
export-zoom-has-no-numbers = der Zoom liegt außerhalb des Diagramms, wo es keine Zahlen gibt
export-too-many-rows = die Datei hätte { $rows } Zeilen, erlaubt sind { $max }; wählen Sie eine kleinere Größe
export-numbers-of-one-panel = Die Zahlen gehören zum ersten Bild, das welche hat: { $view }.
export-numbers-without-grid = Die Zahlen gelten für die aktuellen Einstellungen, nicht für die Fälle der Bildtafel.
export-too-narrow = das Bild wäre { $width } Pixel breit, nötig sind mindestens 16; wählen Sie eine größere Breite oder mehr dpi
export-too-large = das Bild hätte { $width } × { $height } Pixel, eine Seite darf aber höchstens 16 384 haben; wählen Sie eine kleinere Breite
export-too-tall = die Abbildung wäre über 1024-mal so hoch wie breit; wählen Sie einen breiteren Ausschnitt
export-page-too-large = eine Seite darf höchstens 508 cm lang sein; wählen Sie eine kleinere Breite oder mehr dpi
export-gif-opaque = Ein GIF ist nie transparent.
export-type-too-small = Die Abbildung ist zu klein für Schrift von { $wanted } pt, daher hat ein Teil nur { $actual } pt.
note-labels-left-out = Einige Beschriftungen haben bei dieser Größe keinen Platz und fehlen.
mark-with-label = { $spot } („{ $label }“)
describe-mark = Markiert: { $mark }.
note-mark-has-no-cell = Die markierte Zelle { $mark } gibt es bei dieser Steigung nicht.
note-mark-outside = Die Markierung bei { $mark } liegt außerhalb des Bildes.
note-mark-under-inset = Die Lupe verdeckt die Markierung bei { $mark }.
case-whole-path = Ganze Bahn
case-covered = Ganz gemäht
case-missed = { $share } ungemäht
case-tie = Grenzfall: knapp ungemäht
case-undecided = Unentschieden
cases-headline = { $count } Fälle nebeneinander.
cases-none-mown = In allen { $count } Fällen bleibt Gras ungemäht.
cases-all-mown = In allen { $count } Fällen ist der ganze Rasen gemäht.
cases-some-mown = In { $mown } von { $count } Fällen ist der ganze Rasen gemäht.
cases-parameters = In jedem Fall: { $shared }.
cases-hint = Die Regler ändern, was alle Fälle gemeinsam haben. Entfernen Sie die Bildtafel, um an einem Bild zu arbeiten.
describe-cases = Es gibt ein Bild für jeden Fall: { $cases }.
export-gif-without-search = Eine Suche für jedes Einzelbild würde zu lange dauern, daher werden die periodischen Überdeckungen gezeigt.
export-pdf-failed = das PDF ließ sich nicht erstellen: { $cause }
export-empty-page = die Seite hat keine Fläche
export-one-file-left = { $path } gehört nicht zu diesem Export und blieb unverändert
export-files-left = { $count } Dateien, von { $first } bis { $last }, gehören nicht zu diesem Export und blieben unverändert
export-note-on-step = Schritt { $step }: { $note }

## Errors: the system

system-no-state-folder = es gibt keinen Ordner für den Zustand
system-not-a-file = das ist keine Datei
system-no-file-dialog = hier gibt es keinen Dateidialog; tippen Sie den Pfad ein, oder installieren Sie ein Desktop-Portal oder zenity
system-job-stopped = die Arbeit wurde unerwartet abgebrochen
system-clipboard-busy = es wurde nichts kopiert, weil ein anderes Programm die Zwischenablage belegt; exportieren Sie stattdessen ein PNG
system-clipboard-without-images = es wurde nichts kopiert, weil die Zwischenablage dieses Desktops keine Bilder vom Programm annimmt; exportieren Sie stattdessen ein PNG
system-browser-refused = der Browser hat es abgelehnt
system-no-screenshot = das Fenster lieferte kein Bildschirmfoto
system-image-too-large-to-copy = das Bild ist zu groß für die Zwischenablage; exportieren Sie es, oder wählen Sie eine kleinere Breite
count-steps =
    { $count ->
        [one] { $count } Schritt
       *[other] { $count } Schritte
    }

## Numbers

length-with-unit = { $length }{ "\u202F" }{ $unit }
number-about = etwa { $number }
percent-nearly-all = Über 99.9%
percent = { $number }%
percent-nearly-none = Weniger als 0.00001%
radius-measured = { $radius } (numerisch)
radius-between = ein Wert zwischen { $low } und { $high }
radius-unknown = unbekannt

## The verdict

verdict-measuring = Wird gemessen…
verdict-measuring-detail =
    { $segments ->
        [one] Die Bahn hat { $segments } Strecke.
       *[other] Die Bahn hat { $segments } Strecken.
    }
verdict-covered = Der ganze Rasen ist gemäht.
verdict-corner = Die Bahn trifft eine Ecke.
verdict-undecided = Die Bahn ist zu lang für eine Entscheidung.
verdict-partly-measured = Nur { $limit } Strecken werden gemessen; der Überdeckungsradius ist { $radius }.
verdict-radius-enough = Es genügt jeder Messerradius, der größer ist als { $radius }.
verdict-radius-needed = Der Messerradius muss größer sein als { $radius }.
percent-unknown = Teile
verdict-missed-when-cut = { $share } des Rasens bleiben ungemäht, wenn die Bahn abbricht.
verdict-missed-so-far =
    { $segments ->
        [one] { $share } des Rasens sind nach { $segments } Strecke ungemäht.
       *[other] { $share } des Rasens sind nach { $segments } Strecken ungemäht.
    }
verdict-missed = { $share } des Rasens bleiben ungemäht.
verdict-tie-points =
    { $points ->
        [one] Ein exakter Grenzfall: Nur { $points } Punkt bleibt ungemäht.
       *[other] Ein exakter Grenzfall: Nur { $points } Punkte bleiben ungemäht.
    }
verdict-tie-edges =
    { $edges ->
        [one] Ein exakter Grenzfall: Nur der fernste Rand bleibt ungemäht.
       *[other] Ein exakter Grenzfall: Nur zwei Ränder bleiben ungemäht.
    }
verdict-tie = Ein exakter Grenzfall: Nur die fernsten Punkte bleiben ungemäht.
verdict-tie-measured = Ein Grenzfall auf 12 Dezimalstellen: Nur die fernsten Punkte bleiben ungemäht.
verdict-tie-measured-on-rectangle = Ein Grenzfall auf $10⁻¹²$ des Rasens: Nur die fernsten Punkte bleiben ungemäht.
extent-in-segment = in Strecke { $segments }
extent-after-segments =
    { $segments ->
        [one] nach { $segments } Strecke
       *[other] nach { $segments } Strecken
    }
ending-in-corner = Ein singulärer Start: $pa$ ist ganzzahlig, daher endet die Bahn { $extent } in der Ecke { $corner }.
ending-at-length = Die Bahn bricht bei der Länge { $length } ab, { $extent }.
ending-never-closes = Bei dieser Steigung schließt sich die Bahn nie. Sie bricht { $extent } ab.
ending-cut = Die Bahn bricht { $extent } ab.
reading-distance =
    { $is_mown ->
        [yes] { $point } ist { $distance } von der Bahn entfernt: gemäht
       *[no] { $point } ist { $distance } von der Bahn entfernt: ungemäht
    }
reading-worst-point = Der fernste Punkt { $point }
answers-hidden = Die Antworten sind verborgen.
answers-how-to-show = Mit A blenden Sie sie ein.

## The settings, in captions and tables

parameter-slope = Steigung{ "\u00A0" }{ $slope }
parameter-lawn = Rasen { $sides }
parameter-slope-on-rectangle = { $slope } in Rasenhöhen je Rasenbreite
parameter-path = Start { $start }, { $slope }
parameter-path-measured = Start { $start } ({ $distance } von der Ecke), { $slope } (Richtung { $heading })
parameter-stop = abgebrochen bei { $length }
parameter-blade = Messerradius { $radius }
parameter-reduced = { $typed } wird als { $reduced } gezeichnet.
fact-period = Periode
fact-segments = Strecken
fact-length = Länge
fact-start = Start, auf der Seite
fact-heading = Richtung
fact-bounces-each = je { $count }
fact-bounces-top-bottom = Stöße oben/unten
fact-bounces-left-right = Stöße links/rechts
fact-finish = Fertig nach
fact-finish-measuring = wird gemessen…
fact-finish-too-long = zu lang zum Messen
fact-finish-at = { $length } bei { $point }
fact-last-point = Zuletzt gemähter Punkt
parameter-heading = Richtung{ "\u00A0" }{ $heading }
parameter-path-with-heading = Start { $start } ({ $distance } von der Ecke), { $heading }

## The shortest periodic covers

shortest-summary = Die kürzesten periodischen Überdeckungen haben { $sum } und die Länge { $length }.
shortest-one-slope = Die Steigung { $slope } ergibt die kürzeste periodische Überdeckung.
shortest-slopes-tie =
    { $count ->
        [2] Zwei Steigungen ergeben die kürzeste periodische Überdeckung.
        [4] Vier Steigungen ergeben die kürzeste periodische Überdeckung.
       *[other] { $count } Steigungen ergeben die kürzeste periodische Überdeckung.
    }
shortest-offset = der Nachkommaanteil von $pa$
shortest-starts-between = Ein Start überdeckt, wenn { $offset } echt zwischen { $low } und { $high } liegt.
shortest-starts-near = Ein Start überdeckt, wenn { $offset } um weniger als { $margin } von $1/2$ abweicht.
directions-from-left = Starten Sie an der linken Seite in der Höhe { $along }, fahren Sie gerade hinüber und insgesamt { $length } weit.
directions-from-bottom = Starten Sie an der unteren Seite bei { $along }, fahren Sie im Winkel von { $heading } zu ihr los und insgesamt { $length } weit.
directions-tolerance = Das überdeckt sicher, wenn der Start auf { $along } und die Richtung auf { $heading } genau stimmt.
directions-for-slope = Für die Steigung { $slope }: { $route }

## The search for the shortest path from a side

search-caveat = Das geht über den Artikel hinaus. Die untere Schranke ist in Gleitkommazahlen berechnet und nicht exakt geprüft.
search-headline = Die kürzeste Billardbahn, die an einer Seite startet und den Rasen überdeckt, ist zwischen { $lower } und { $upper } lang.
search-any-length-covers = Von einer Seitenmitte aus mäht jede Länge über $0$ alles.
search-no-length-needed = Von einer Seitenmitte aus mäht dieses Messer alles, ohne sich zu bewegen.
search-best =
    { $is_final ->
        [yes] Die beste gefundene Bahn hat $a = { $start }$ und die Steigung ${ $slope }$.
       *[no] Die bisher beste hat $a = { $start }$ und die Steigung ${ $slope }$.
    }
search-best-is-turned = Sie liegt auf dem zu { $sides } gedrehten Rasen.
search-others = Andere Bahnen können bis auf { $percent }% genauso kurz sein.
search-runner-up = Eine andere Bahn ist bis auf { $percent }% genauso kurz: Sie hat $a = { $start }$ und die Steigung ${ $slope }$ auf dem Rasen von { $sides }.
search-gap-unknown = Es gibt noch keine untere Schranke.
search-gap = Die beste Bahn ist höchstens { $percent }% länger als die untere Schranke.
search-running = Die Suche ist nicht beendet. { $gap }
search-gave-up = Die Suche hat aufgegeben. { $gap } Mit mehr Aufwand käme sie weiter.
search-too-large = Die Bahnen haben zu viele Strecken für eine Suche. Die beiden Längen stammen nur von periodischen Überdeckungen und aus einer Formel für jede Billardbahn.
search-tie = Einige Bahnen kommen einem exakten Grenzfall bis auf Rundungsfehler nahe. Die Schranke lässt alle aus, die mit weniger als { $margin } Spielraum überdecken.
baseline-periodic = Kürzeste periodische Überdeckung
baseline-periodic-finish = Dieselbe, bis alles gemäht ist
baseline-rows = Parallele Reihen
baseline-billiard-bound = Untere Schranke, jede Billardbahn
baseline-any-shape = Untere Schranke, beliebige Form

## The covering radius and the length

theorem-periodic = Der Rasen ist genau dann überdeckt, wenn $r > r_cov$.
theorem-fractional-part = Dabei ist ${ "{pa}" }$ der Nachkommaanteil von $pa$.
theorem-straight = Eine Bahn, die gerade hinüberläuft, überdeckt den Rasen genau dann, wenn $r$ größer ist als ihr Abstand zur ferneren Seite.
theorem-singular = Die Formel des Artikels gilt nicht für eine Bahn, die in einer Ecke endet.
theorem-singular-exact = Der Überdeckungsradius $r_cov$ ergibt sich aus den Lücken zwischen ihren Strecken.
theorem-singular-measured = Der Überdeckungsradius $r_cov$ wird gemessen.
theorem-cut = Für eine abgebrochene Bahn gibt es keine Formel.
theorem-cut-measured = Der Überdeckungsradius $r_cov$ wird gemessen: Es ist der größte Abstand eines Rasenpunkts von der Bahn.
length-of-orbit = Der Orbit schließt sich nach $N$ Stößen und hat die Länge $L$.
length-to-corner = Diese Bahn trifft nach $N$ Strecken eine Ecke und hat die Länge $L$.
length-cut-in-segment = Diese Bahn bricht in Strecke $N$ ab und hat die Länge $L$.
length-cut = Diese Bahn bricht nach $N$ Strecken ab und hat die Länge $L$.

## Notes that many views share

note-zoom-in = Vergrößern Sie, um mehr zu sehen.
note-bounces-crowd = Der Platz reicht nur für { $marked } der { $all } Stöße.
blade-limit = Die kürzesten periodischen Überdeckungen werden nur für $r$ ab $10⁻⁹$ bestimmt.
blade-limit-on-square = Die kürzesten periodischen Überdeckungen werden nur für $r$ ab $10⁻⁹$ der Seite bestimmt.
blade-limit-on-rectangle = Die kürzesten periodischen Überdeckungen werden nur für $r$ ab $10⁻⁶$ der längeren Seite bestimmt.
blade-too-small = Dieses Messer ist zu klein.
note-blade-off-chart = Der Messerradius liegt oberhalb des Diagramms.
note-value-off-chart = Der aktuelle Wert liegt außerhalb des Diagramms.
note-too-fine = Das Muster ist zu fein zum Zeichnen, daher zeigt der Rasen seine mittlere Farbe.
note-lines-too-close = Die Linien liegen zu dicht, um ihnen zu folgen.
note-lines-too-fine = Die Linien sind zu fein zum Zeichnen und erscheinen als Tönung.
note-grid-too-fine = Zu dicht liegende Gitterlinien sind weggelassen.
note-cells-too-small = Die Zellen sind zu klein für ihre Namen.
note-no-grid = Diese Bahn hat kein Gitter aus Zellen.
note-worst-points-crowd = Der Platz reicht nur für einige der fernsten Punkte.
note-needs-fraction = Diese Ansicht braucht eine Steigung $p/q$, bei der sich die Bahn schließt. Gezeigt wird der Rasen.
note-needs-cells = Ein Orbit der Periode 2 hat keine Zellen, daher passt diese Ansicht nicht. Gezeigt wird der Rasen.
note-no-zoom = Diese Ansicht lässt sich nicht zoomen und wird ganz gezeigt.

## Axes

axis-from = { $title }, ab { $origin }
axis-scaled = { $title }, in Einheiten von { $unit }
axis-with-unit = { $title } ({ $unit })
axis-start = Start $a$
axis-blade = Messerradius $r$
axis-radius = Radius
axis-heading = Richtung in Grad

## Legends

legend-odd-bounce = Ungerader Stoß
legend-bounce-in-order = Stoß, der Reihe nach
legend-even-bounce = Gerader Stoß
legend-blade-radius = Messerradius $r$
legend-cells = Zellen $W_{ "{i,j}" }$
legend-missed = Ungemäht
legend-mown-with-room-to-spare = Mit Spielraum gemäht
legend-edge-of-the-blades-trail = Rand der Messerspur
legend-some-worst-points = Einige der { $count } fernsten Punkte
legend-all-worst-points =
    { $count ->
        [one] { $count } fernster Punkt
       *[other] { $count } fernste Punkte
    }
legend-worst-case-points = Fernste Punkte
legend-a-worst-case-point = Ein fernster Punkt
legend-best-path = Beste gefundene Bahn
legend-where-it-stops = Wo sie endet
legend-blades-that-cover = Messer, die überdecken
legend-missed-area-numerical = Ungemähte Fläche (numerisch)
legend-missed-area = Ungemähte Fläche
legend-covering-radius = Überdeckungsradius $r_cov$
legend-this-blade = Dieses Messer
legend-orbit = Orbit
legend-reflections = Spiegelbilder
legend-first-parallelogram = Erstes Parallelogramm
legend-mirror = Spiegelachse
legend-newest-copy = Neueste Kopie
legend-all-is-mown = Alles ist gemäht
legend-radius-so-far = Bisheriger Überdeckungsradius $R(L)$
legend-finish = Fertig
legend-the-orbit-closes = Der Orbit schließt sich
legend-it-meets-a-corner = Sie trifft eine Ecke
legend-the-path-is-cut = Die Bahn bricht ab
legend-corner-where-it-stops = Ecke, in der sie endet
legend-mown = Gemäht
legend-limit-orbit = Grenzorbit
legend-path = Bahn
legend-start = Start
legend-not-yet-mown = Noch nicht gemäht
legend-last-point-mown = Zuletzt gemähter Punkt
legend-path-so-far = Bisherige Bahn
legend-blade = Messer
legend-singular-start = Singulärer Start
legend-corner-not-a-start = Ecke, kein Start
legend-periodic-starts-that-cover = Periodische Starts, die überdecken
legend-starts-that-cover = Starts, die überdecken
legend-this-start = Dieser Start
legend-its-covering-radius = Sein Überdeckungsradius
legend-the-first-slopes-past-the-bound = Die ersten Steigungen jenseits der Schranke
legend-least-past-bound = Das kleinste $D²$ jenseits der Schranke
legend-first-sum = $M$, die erste Summe zweier teilerfremder Quadrate jenseits der Schranke
legend-too-short-to-cover = Zu kurz zum Überdecken
legend-not-a-sum-of-two-coprime-squares = Keine Summe zweier teilerfremder Quadrate
legend-orbit-from-a-best-start = Orbit von einem besten Start
legend-shortest-periodic-covers = Kürzeste periodische Überdeckungen
legend-can-cover = Kann überdecken
legend-mirrors = Spiegelachsen
legend-folds = Faltlinien
legend-within-r = Näher als $r$
legend-mirror-images = Spiegelbilder
legend-geodesic = Geodäte
legend-travelled = Zurückgelegt
legend-still-to-come = Kommt noch
legend-the-same-point = Derselbe Punkt
legend-corner-of-each-copy = Ecke $(0, 0)$ jeder Kopie

## The magnifier

inset-enlarged-times = { $times }-fach vergrößert
inset-times = ×{ $times }
inset-enlarged = Vergrößert
inset-nearest = Nächster fernster Punkt
inset-zoom = Auf das zoomen, was die Lupe zeigt

## View: Any path

any-best-label = Beliebige Bahn
any-best-subject = Die kürzeste Billardbahn von einer Seite aus, die den Rasen überdeckt, neben anderen Arten, ihn zu mähen.
any-best-hint = Klicken Sie auf die beste Bahn, um sie zu laden. Die Karte zeigt, wo sie unter allen Bahnen liegt.
any-statement = $L$ ist die Länge der kürzesten Billardbahn, die an einer Seite beginnt und den ganzen Rasen mäht. Sie muss sich nicht schließen.
any-length-range = { $lower } bis { $upper }
any-bar = { $name }: { $length }
any-not-measured = nicht gemessen
any-shortest = Kürzeste von einer Seite
any-turns-lawn = Das Laden der besten Bahn dreht Ihren Rasen.

## View: Missed area

area-label = Ungemähte Fläche
area-subject = Die ungemähte Fläche in Abhängigkeit vom Messerradius.
area-hint = Klicken oder ziehen Sie, um $r$ zu setzen.
area-positive-part = Die Klammer $[x]$ bedeutet $x$, falls $x$ positiv ist, und sonst $0$.
area-shrinks = Die ungemähte Fläche $A$ schrumpft mit wachsendem Messer und wird $0$ bei $r = r_cov$.
area-share-shrinks = Der ungemähte Anteil $A$ des Rasens schrumpft mit wachsendem Messer und wird $0$ bei $r = r_cov$.
area-symbols = Dabei ist $f$ der Nachkommaanteil von $pa$ und $s = { $reach }$.
area-measured = Für eine Bahn, die endet, wird sie gemessen.
area-axis = Ungemähte Fläche in %
area-too-long = Die Bahn ist zu lang zum Messen, daher gibt es keine Kurve.
note-measuring-curve = Die Kurve wird gerade gemessen.

## View: One cell

cell-label = Eine Zelle
cell-subject = Eine Zelle, mit den Abständen ihrer Ecken und ihrer Mitte zum Orbit.
cell-hint = Klicken oder ziehen Sie, um $P$ zu bewegen.
cell-detail = Dies ist { $cell }, mit { $angle }.
cell-others = Jede andere Zelle entsteht daraus durch eine oder mehrere Spiegelungen.
cell-statement = Kein Punkt einer Zelle ist weiter vom Orbit entfernt als die fernste Ecke. Diese Ecke liefert also den Überdeckungsradius.
cell-stretched = Die Zelle ist zu schmal zum Ablesen und daher gestreckt; ihre Winkel stimmen nicht.
cell-singular = Bei einem singulären Start entartet das Parallelogramm zu einer Diagonale. Die Werte gehören zum Grenzorbit, dem sich benachbarte Starts nähern.
cell-whole-orbit = Die Werte gelten für den ganzen Orbit, nicht für seine ersten Strecken.
cell-all-corners = Alle vier Ecken sind gleich weit vom Orbit entfernt.
cell-corners-a-c = Die Ecken $A$ und $C$ sind am weitesten vom Orbit entfernt.
cell-corners-b-d = Die Ecken $B$ und $D$ sind am weitesten vom Orbit entfernt.

## View: Construction

construction-label = Konstruktion
construction-subject = Der Orbit, aufgebaut durch Spiegeln eines Parallelogramms an den Gitterlinien.
construction-hint = Drücken Sie Abspielen, oder gehen Sie schrittweise vor. Ziehen Sie den Start, um das Parallelogramm zu ändern.
construction-block = Es sind zu viele Zellen. Gezeigt wird ein gestreckter Block von { $columns } × { $rows } am Start.
construction-statement = In jeder Zelle ist der Orbit ein Parallelogramm. Die Parallelogramme zweier Nachbarzellen sind Spiegelbilder an der gemeinsamen Seite.
construction-step-1 = Schritt 1: Teilen Sie den Rasen in { $grid } Zellen.
construction-cell-size = Jede ist { $width } breit und { $height } hoch.
construction-step-2 = Schritt 2: Zeichnen Sie das Parallelogramm in { $cell }.
construction-step-2-detail = Es hat eine Ecke am Start und Seiten der Steigung $±{ $slope }$.
construction-step-3 = Schritt 3: Spiegeln Sie { $cell } an { $line }.
construction-step-3-detail = Das ist Spiegelung { $number } von { $count }.
construction-done-detail =
    { $times ->
        [one] Das in { $cell } wurde einmal gespiegelt.
       *[other] Das in { $cell } wurde { $times }-mal gespiegelt.
    }
construction-singular = Bei einem singulären Start entarten die Parallelogramme zu Diagonalen. Sie bilden den Grenzorbit, dem sich benachbarte Starts nähern. Die Bahn ist ein Teil davon.
construction-whole-orbit = Die Konstruktion liefert den ganzen Orbit, nicht nur seine ersten Strecken.
construction-single-cell = Schritt 1: Der Rasen ist eine einzige Zelle.
construction-single-cell-detail = Bei der Steigung 1 gibt es nichts zu teilen.
construction-done = Jede Zelle enthält dasselbe Parallelogramm, gespiegelt.

## View: Finish

finish-label = Fertig gemäht
finish-subject = Der Überdeckungsradius in Abhängigkeit vom zurückgelegten Weg.
finish-hint = Klicken oder ziehen Sie, um $r$ zu setzen.
finish-axis = Zurückgelegter Weg $L$
finish-curve-cut = Die Kurve zeigt nur die ersten { $segments } Strecken.
finish-definition = $R(L)$ ist der Überdeckungsradius der Bahn, nachdem der Mäher den Weg $L$ zurückgelegt hat.
finish-statement = Er steigt nie. Der Rasen ist fertig, sobald $R(L)$ kleiner ist als $r$.
finish-beyond-paper = Das geht über den Artikel hinaus.
finish-last-point = Der letzte Punkt ist { $point }.
finish-period = Der Orbit schließt sich nach { $length }.
finish-headline = Der Rasen ist nach einem Weg von { $length } fertig.
finish-not-when-cut = Der Rasen ist nicht fertig, wenn die Bahn { $extent } abbricht.
finish-goes-on = Andere Ansichten brechen diese Bahn nach 100 Strecken ab. Hier läuft sie weiter.
finish-at-once = Der Rasen ist sofort fertig.
finish-at-once-detail = Dieses Messer erreicht vom Start aus alles.
finish-never = Diese Bahn mäht den Rasen nie fertig.
finish-measuring-detail = Die ersten 100 Strecken mähen den Rasen nicht fertig.
finish-too-long = In den ersten 10 000 Strecken wird der Rasen nicht fertig.
finish-too-long-detail = Längere Bahnen werden nicht gemessen, und Abstände sind auf 12 Stellen bekannt.
legend-something-missed = Noch ist etwas ungemäht

## View: Lawn

lawn-label = Rasen
lawn-subject = Die Bahn eines Mähers auf dem Rasen.
lawn-hint = Ziehen Sie den Start, seinen Pfeil, den Rand des Messers oder die ferne Ecke des Rasens. Ein Klick auf einen fernsten Punkt führt dorthin, das Mausrad zoomt. Ein Rechtsklick markiert einen Punkt.
lawn-first-segments = Nur die ersten { $segments } Strecken sind gezeichnet.
lawn-orbit-closes = Der Orbit schließt sich nach { $bounces } Stößen.
lawn-path-ends = Die Bahn endet { $extent }.
lawn-path-hits-corner = Die Bahn trifft { $extent } eine Ecke.
lawn-length = Die Länge ist { $length }.
reading-in-cell = { $point } in { $cell }
lawn-limit-orbit-shown = Die Bahn ist zu lang zum Zeichnen. Sie ist Teil des Grenzorbits, der an ihrer Stelle gezeigt wird.
lawn-shortest-cover = Alles gemäht, mit einer kürzesten periodischen Überdeckung.
lawn-tie-has-no-area = Nicht überdeckt, auch wenn das Ungemähte keine Fläche hat.
lawn-gaps-too-small = Nicht überdeckt, auch wenn die Lücken in dieser Größe kaum zu sehen sind.

## View: Length

length-subject-with-any = Die Längen verschiedener Arten zu mähen, in Abhängigkeit vom Messerradius.
length-label = Länge
length-subject = Die Länge der kürzesten periodischen Überdeckung in Abhängigkeit vom Messerradius.
length-hint = Klicken oder ziehen Sie, um $r$ zu setzen.
length-hint-with-any = Zeigen Sie auf die Kurve, um die beste Bahn für ein Messer zu sehen; Klicken oder Ziehen lädt sie.
length-axis = Länge
length-excess-axis = Länge minus { $bound }
length-saves-little = Bei kleinem Messer spart keine Billardbahn viel gegenüber der kürzesten periodischen Überdeckung.
length-twice-the-rows = Selbst die kürzeste ist etwa doppelt so lang wie parallele Reihen.
length-this-blade = Mit diesem Messer: kürzeste gefundene etwa { $shortest }; periodisch { $periodic }; parallele Reihen { $rows }; Schranke für jede Billardbahn { $bound }.
length-sampled = Das geht über den Artikel hinaus. Die Kurve ist an { $blades } Messern abgetastet, jedes in Gleitkommazahlen durchsucht.
length-preview = { $blade }, { $length }
length-preview-turned = Auf dem gedrehten Rasen
length-bound = Schranke { $bound }
length-headline = Die kürzeste periodische Überdeckung hat die Länge { $length }.
length-detail = Mit diesem Messer ist jede periodische Überdeckung länger als { $bound }.
length-jumps = Die Länge $L$ springt, wenn $M = p² + q²$ von einer Summe zweier teilerfremder Quadrate zur nächsten übergeht.
length-jumps-on-rectangle = Die Länge $L$ springt, wenn eine andere Steigung die beste wird.
length-above-bound = Sie liegt stets über der Schranke.
length-steps-too-fine = Zu feine Stufen sind entlang der Schranke gezeichnet.

## View: Mowing

mowing-label = Mähen
mowing-subject = Der Mäher unterwegs, mit der Spur seines Messers.
mowing-hint = Drücken Sie Abspielen, oder gehen Sie von Stoß zu Stoß.
mowing-first-segments = Die Bahn ist zu lang, um ihr zu folgen. Gemäht werden die ersten { $segments } Strecken.
mowing-finish = Der Rasen ist nach einem Weg von { $length } fertig, bei { $point }.
mowing-statement = Das Messer mäht alles, was näher als $r$ an seiner Bahn liegt.
mowing-share = { $share } sind bisher gemäht.
mowing-nearly-there = Der Mäher hat fast den ganzen Weg von { $whole } zurückgelegt.
mowing-travelled = Der Mäher hat { $part } von { $whole } zurückgelegt.
mowing-done = Der ganze Rasen ist schon gemäht.

## View: Covering radius

radius-label = Überdeckungsradius
radius-subject = Der Überdeckungsradius in Abhängigkeit vom Start.
radius-hint = Klicken oder ziehen Sie, um $a$ zu setzen.
radius-teeth = Der Zickzack wiederholt sich { $repeats }-mal. Gezeigt sind die { $shown } Zacken nahe dem Start.
radius-uncut = Liefe sie bis in ihre Ecke weiter, wäre ihr Überdeckungsradius { $radius }.
radius-no-start = Mit diesem Messer überdeckt kein Start.
radius-no-start-detail = Selbst ein bester Start braucht einen Radius über { $radius }.
radius-some-starts = Bei diesem Messer kommt es auf den Start an.
radius-some-starts-detail = Die getönten Starts überdecken. Ein bester Start braucht mehr als { $radius }.
radius-every-periodic-start = Mit diesem Messer überdeckt jeder periodische Start.
radius-every-start = Mit diesem Messer überdeckt jeder Start.
radius-every-start-detail = Ein bester Start braucht nur einen Radius über { $radius }.
radius-singular = Dieser Start ist singulär und liegt daher nicht auf der Kurve.
radius-singular-measured = Dieser Start ist singulär und liegt daher nicht auf der Kurve. Sein Überdeckungsradius ist { $radius }.
radius-least = Der Überdeckungsradius ist mitten zwischen singulären Starts am kleinsten, wo der Nachkommaanteil von $pa$ gleich $1/2$ ist.
radius-least-in-middle = Der Überdeckungsradius ist in der Seitenmitte am kleinsten.
radius-whole-orbit = Das Diagramm gilt für den ganzen Orbit, nicht für seine ersten Strecken.

## View: Periodic

shortest-label = Periodisch
shortest-subject = Die Suche nach der kürzesten periodischen Bahn, die den Rasen überdeckt, und die gleich guten Steigungen.
shortest-hint = Klicken Sie auf ein Bild, um seinen Orbit zu laden. Ziehen Sie $r$, um die Schranke zu verschieben.
shortest-slope-count = { $count } Steigungen
shortest-last-digits = …{ $digits }
shortest-factor = Faktor { $factor }
shortest-more-skipped = { $count } weitere
shortest-first-slopes = Gezeigt sind die ersten { $count } Steigungen.
shortest-picture-caption = { $slope }: { $heading } ab { $start }
shortest-condition = Von einem besten Start aus überdeckt eine Steigung, wenn $M = p² + q²$ die Schranke $1/(4r²)$ übersteigt.
shortest-least = Das kleinste solche $M$ ergibt die kürzeste periodische Überdeckung, mit der Länge $L$.
shortest-skipping = Eine Zahl wird übersprungen, wenn sie den Faktor 4 oder einen Primfaktor der Form $4k + 3$ hat. Sie ist dann nie $p² + q²$ mit teilerfremden $p$ und $q$.
shortest-detail =
    { $count ->
        [one] Sie hat { $sum } und die Länge { $length }.
       *[other] Jede hat { $sum } und die Länge { $length }.
    }
shortest-condition-on-rectangle = Von einem besten Start aus überdeckt eine Steigung, wenn $D = √(p²h² + q²w²)$ größer ist als $wh/(2r)$.
shortest-least-on-rectangle = Das kleinste solche $D$ ergibt die kürzeste periodische Überdeckung, mit der Länge $L$.

## View: Slopes

slopes-label = Steigungen
slopes-subject = Die Steigungen $p/q$ als Punkte $(q, p)$, und welche lang genug zum Überdecken sind.
slopes-hint = Klicken Sie auf einen Punkt, um seine Steigung mit einem besten Start zu laden.
slopes-nearest =
    { $count ->
        [one] Es ist der nächste teilerfremde Punkt außerhalb des Kreises, mit { $sum }.
       *[other] Es sind die nächsten teilerfremden Punkte außerhalb des Kreises, mit { $sum }.
    }
slopes-nearest-on-rectangle = Wüchse die Ellipse, so hätte der erste teilerfremde Punkt, den sie trifft, { $sum }.
slopes-outside-circle = Eine Steigung kann den Rasen genau dann überdecken, wenn ihr Punkt außerhalb des Kreises liegt.
slopes-outside-ellipse = Eine Steigung kann den Rasen genau dann überdecken, wenn ihr Punkt außerhalb der Ellipse liegt.
slopes-length = Ihr Orbit hat die Länge $2{ $root }$.
slopes-current = Steigung { $slope }
slopes-axis-run = Waagerecht $q$
slopes-axis-rise = Senkrecht $p$
slopes-too-many = Es sind zu viele teilerfremde Punkte zum Zeichnen.
slopes-circle = Kreis mit Radius $1/(2r)$
slopes-circle-on-square = Kreis mit Radius $w/(2r)$
slopes-ellipse = Ellipse mit den Halbachsen $h/(2r)$ und $w/(2r)$

## View: Symmetry

symmetry-label = Symmetrie
symmetry-subject = Die Stöße an der unteren Seite, und die Strecken $λ$, die ein Parallelogramm schließen.
symmetry-hint = Klicken Sie auf ein Teilintervall, um $i$ zu wählen.
symmetry-band = Der Streifen zeigt { $shown } der { $all } Teilintervalle.
symmetry-parallelogram = Parallelogramm in { $cell }
symmetry-segments-from = Strecken von { $bounce } aus
symmetry-one-bounce = Jedes der $p$ Teilintervalle der unteren Seite enthält genau einen Stoß.
symmetry-neighbours = Von zwei benachbarten Stößen ist einer gerade und einer ungerade. Sie liegen spiegelbildlich zu $x = { $mirror }$.
symmetry-headline = Vier Strecken schließen ein Parallelogramm in { $cell }.
symmetry-single-bounce = Bei $p = 1$ hat die untere Seite nur einen Stoß, den Start.
symmetry-detail = Die Stöße { $left } und { $right } liegen spiegelbildlich zu $x = { $line }$.
symmetry-singular = Diese Ansicht braucht einen nicht singulären Start. Gezeigt wird der Rasen.
symmetry-stretched = Die Zellen sind gestreckt, daher stimmen ihre Winkel nicht.
symmetry-whole-orbit = Gezeigt ist der ganze Orbit, nicht nur seine ersten Strecken.
symmetry-closing-segments = Strecken, die es schließen

## View: Torus

torus-label = Torus
torus-subject = Die Bahn als Gerade (eine Geodäte) auf dem Torus $2 × 2$.
torus-other-subject = Die Bahn als Gerade (eine Geodäte) auf dem Torus $2w × 2h$.
torus-hint = Ziehen Sie den Start. Die Gerade gleitet, und ihre Lücken bleiben gleich. Mit den Spiegelbildern ändern sich die Lücken.
torus-switch = Spiegelbilder
torus-statement = Vier gespiegelte Kopien des Rasens bilden einen Torus. Auf ihm ist die Bahn eine einzige Gerade, eine sogenannte Geodäte.
torus-missed =
    { $has_mirrors ->
        [yes] Mit ihren Spiegelbildern verfehlt sie einen Teil des Torus.
       *[no] Die Geodäte allein verfehlt einen Teil des Torus.
    }
torus-tie = Ein exakter Grenzfall: Nur die Mittellinien bleiben frei.
torus-covered =
    { $has_mirrors ->
        [yes] Mit ihren Spiegelbildern überdeckt sie den Torus.
       *[no] Die Geodäte allein überdeckt den Torus.
    }
torus-with-mirrors = Mit ihren drei Spiegelbildern braucht sie dasselbe Messer wie der ganze Orbit auf dem Rasen.
torus-alone = Ihre Linien haben gleiche Abstände, daher spielt der Start keine Rolle.
torus-cut = Die Geodäte bricht { $extent } ab. Das Gras in ihrer Nähe ist nicht getönt.
torus-never-closes = Diese Geodäte schließt sich nie.
torus-dense = Läuft sie lange genug, kommt sie jedem Punkt beliebig nahe.
torus-singular = Die Geodäte läuft durch die Ecke weiter, in der der Mäher anhält, und zeigt daher den Grenzorbit.
torus-whole-geodesic = Gezeigt ist die ganze Geodäte, nicht nur ihre ersten Strecken.

## View: Unfolding

unfolding-label = Entfaltung
unfolding-subject = Die Bahn, zu einem geraden Strahl entfaltet und auf den Rasen zurückgefaltet.
unfolding-hint = Klicken Sie in einem Bild auf einen Punkt, um ihn im anderen zu sehen.
unfolding-first-segments = Der ganze Strahl ist zu lang. Gezeigt sind seine ersten { $segments } Strecken.
unfolding-detail =
    { $bounces ->
        [0] Vor dem ersten Stoß faltet sich { $unfolded } auf { $folded }.
        [one] Nach { $bounces } Stoß faltet sich { $unfolded } auf { $folded }.
       *[other] Nach { $bounces } Stößen faltet sich { $unfolded } auf { $folded }.
    }
unfolding-statement = Bei jedem Stoß spiegelt man den Rasen und lässt den Mäher geradeaus fahren. Faltet man die Kopien auf den Rasen zurück, wird aus diesem Strahl die Bahn.
unfolding-axis-unfolded = Entfaltet
unfolding-axis-folded = Gefaltet
unfolding-headline = Entfaltet ist die Bahn ein einziger gerader Strahl.

## Pages

figure-legend-both = { $first } in 1, { $second } in 2
count-segments =
    { $count ->
        [one] { $count } Strecke
       *[other] { $count } Strecken
    }
figure-view-with-parameters = { $view }: { $parameters }
figure-title-parameters = : { $parameters }
figure-in-panel = Bild { $number }: { $text }
figure-extends-paper = Das erweitert den Artikel auf einen Rasen mit { $lawn }.
figure-legend = Legende: { $entries }

## Lessons

worksheet-answer-key = Lösungen
worksheet-name = Name { $blank }
worksheet-step-number = { $number }.{ " " }
worksheet-answer = Antwort.{ " " }
worksheet-page = Seite { $number } von { $count }
lesson-solution = Eine Lösung ist { $values }.
lesson-change-only = Ändern Sie nur { $sliders }.
lesson-already-solved = Das Ziel ist schon erreicht.
goal-ask-covered = Mähen Sie den ganzen Rasen.
goal-ask-tie = Erzeugen Sie einen exakten Grenzfall: Keine Fläche bleibt ungemäht, und doch ist der Rasen nicht überdeckt.
goal-ask-best-start = Finden Sie einen Start, der das kleinste Messer braucht.
goal-ask-singular = Lassen Sie den Mäher in eine Ecke fahren.
goal-ask-shortest = Finden Sie eine kürzeste periodische Bahn, die den ganzen Rasen mäht.
goal-too-long = Diese Bahn ist zu lang für eine Entscheidung.
goal-in-corner = Diese Bahn endet in einer Ecke.
goal-is-tie = Das ist ein Grenzfall. Das Messer mäht nur, was näher liegt als sein Radius.
goal-in-corner-and-missed = Diese Bahn endet in einer Ecke und lässt Gras stehen.
goal-little-missed = Es steht noch Gras, wenn auch vielleicht zu wenig, um es zu sehen.
goal-missed = Es steht noch Gras.
goal-more-than-tie = Alles ist gemäht, mit Spielraum. Ein Grenzfall braucht einen exakten Wert, den man eintippen kann.
goal-less-than-tie = Noch bleibt eine Fläche ungemäht. Ein Grenzfall braucht einen exakten Wert, den man eintippen kann.
goal-no-best-start = Eine Steigung, bei der sich die Bahn nie schließt, hat keinen besten Start.
goal-not-best-start = Ein anderer Start braucht ein kleineres Messer. Man kann einen exakten Wert eintippen.
goal-cut-before-corner = Diese Bahn bricht ab, bevor sie eine Ecke trifft.
goal-no-corner = Diese Bahn schließt sich und trifft keine Ecke.
goal-does-not-close = Diese Bahn schließt sich nicht.
goal-blade-too-small = Dieses Messer ist zu klein, um die kürzeste Überdeckung zu bestimmen.
goal-not-shortest = Das mäht alles, aber eine kürzere periodische Bahn tut es auch.
goal-wrong-start = Diese Steigung kann alles mähen, aber nicht von diesem Start aus.
goal-too-short = Dieser Orbit ist zu kurz, um alles zu mähen, von jedem Start aus.
goal-met-from-start = Dieses Ziel ist von Anfang an erreicht. Verstellen Sie einen Regler, und aktualisieren Sie das Bild.
goal-unreachable = Es wurde kein Weg zu diesem Ziel gefunden. Geben Sie einen weiteren Regler frei, oder ändern Sie das Bild.

## Window: sliders and fields

field-name = { $caption }, exakter Wert
sliders-fixed = Fest: { $values }
slope-tip = Ein Bruch, eine Zahl oder ein Winkel, etwa 5/3, 1.6, sqrt(2), phi oder 30°
slope-on-rectangle = { $rise } hinauf je { $run }.
slope-rise =
    { $p ->
        [one] { $p } Rasenhöhe
       *[other] { $p } Rasenhöhen
    }
slope-run =
    { $q ->
        [one] { $q } Breite
       *[other] { $q } Breiten
    }
slider-shared = beide
slider-mark-best = ▲ bester
slider-mark-best-and-singular = ▲ bester   | trifft eine Ecke
slider-too-many-marks = zu viele Marken
slider-slope-follows = Die Steigung folgt $r$
slider-stop-following = r nicht mehr folgen
slider-mark-covering-radius = ▲ Überdeckungsradius $r_cov$
slider-match-radius-tip = Das größte Messer, das noch etwas stehen lässt
command-best-start = Bester Start
slider-best-start-tip = Der nächste Start, der das kleinste Messer braucht
stop-after = Hält an nach: { $extent }
stop-after-either = Hält an nach: { $length } oder { $segments }
stop-remove = Nicht mehr vorzeitig anhalten

## Window: names of choices

style-label-light = Hell
style-label-dark = Dunkel
style-label-print = Druck
magnifier-label-auto = Lupe: bei Bedarf
magnifier-label-on = Lupe: immer
magnifier-label-off = Lupe: nie
layout-label-page = Text darunter
layout-label-slide = 16 : 9
paper-label-a4 = A4
paper-label-letter = US Letter
animation-label-mowing = Mähen
animation-label-construction = Konstruktion
animation-label-unfolding = Entfaltung
animation-label-sweep-a = Durchlauf von a
animation-label-sweep-r = Durchlauf von r
layer-label-orbit = Orbit
layer-label-covered = Gemähtes Gras
layer-label-uncovered = Ungemähtes Gras
layer-label-worst = Fernste Punkte und Messer
layer-label-distances = Abstände
layer-label-start = Start und Richtung
layer-label-grid = Gitter der Zellen
layer-label-names = Namen der Zellen
layer-label-bounces = Nummerierte Stöße
layer-label-parity = Gerade und ungerade Stöße
color-label-accent = Start und Messer
color-label-measure = Messungen
text-label-parameters = Parameter
text-label-headline = Überschrift
text-label-explanation = Erklärung
text-label-formula = Formel
color-alike-in-grey = Gemähtes und ausgelassenes Gras sind in Graustufen schwer zu unterscheiden. Eine der Farben sollte heller oder dunkler sein.
text-label-title = Titel
text-label-note = Notiz
text-label-ask = Frage
text-label-answer = Antwort
slider-label-a = Start a
slider-label-p = Senkrecht p
slider-label-q = Waagerecht q
slider-label-r = Messerradius r
goal-label-covered = Alles mähen
goal-label-tie = Ein exakter Grenzfall
goal-label-best-start = Ein bester Start
goal-label-singular = Eine Ecke treffen
goal-label-shortest = Eine kürzeste periodische Überdeckung
same-lawn = Gleicher Rasen
same-start = Gleicher Start
same-slope = Gleiche Steigung
same-blade = Gleiches Messer
same-number-of-segments = Gleich viele Strecken
same-length = Gleiche Länge
same-view = Gleiche Ansicht
same-zoom = Gleicher Ausschnitt
same-layers = Gleiche Ebenen

## Window: two panels

compare-choose-panel = Bild { $number } steuern
compare-sliders-move-panel = Regler für Bild
compare-panel = Bild
compare-done = Fertig
command-keep-panel = Nur dieses Bild behalten
compare-stop-comparing = Vergleich beenden

## Window: side sections

section-lawn-size = Rasengröße
section-slope = Steigung
section-segments-n = Strecken N
section-length-l = Länge L
section-convergents = Diese Näherungsbrüche kommen ihr am nächsten:
section-follow-r = r folgen
section-follow-tip = Stets die kürzeste periodische Überdeckung zeigen, während r sich ändert
section-more = Mehr
section-sharing = Für beide Bilder gleich
section-layers = Ebenen
section-stop-early = Früher anhalten
section-nearby-orbits = Benachbarte Orbits

## Window: menus and commands

command-new = Neu
command-open = Öffnen…
command-save-as = Speichern unter…
command-save = Speichern
command-save-screenshot = Bildschirmfoto speichern…
command-export-figure = Abbildung exportieren…
command-print = Drucken…
command-copy-image = Bild kopieren
command-redo = Wiederholen
command-undo = Rückgängig
command-gallery = Galerie
command-quit = Beenden
command-blank = Bildschirm beim Präsentieren leeren
command-match-radius = r auf den Überdeckungsradius setzen
command-zoom-in = Vergrößern
command-zoom-out = Verkleinern
command-reset-view = Ansicht zurücksetzen
command-go-to-the-next-gap = Zur nächsten Lücke
command-magnifier-on-or-off = Lupe ein oder aus
command-show-or-hide-the-answers = Antworten zeigen oder verbergen
command-copy-the-exact-value = Exakten Wert kopieren
command-beside-the-best-start = Neben dem besten Start
command-beside-the-shortest-periodic-cover = Neben der kürzesten periodischen Überdeckung
command-beside-its-construction = Neben der Konstruktion
command-pin-this-picture = Dieses Bild anheften
command-move-the-other-panel = Das andere Bild steuern
command-copy-link = Link kopieren
command-guided-tour = Rundgang
command-exercises = Aufgaben
command-add-to-lesson = Zur Lektion hinzufügen
command-sliders = Regler beim Präsentieren verbergen
command-previous-view-or-step = Vorige Ansicht oder voriger Schritt
command-next-view-or-step = Nächste Ansicht oder nächster Schritt
command-play-or-pause = Abspielen oder anhalten
command-step-back = Schritt zurück
command-step-forward = Schritt vor
command-presentation-mode = Präsentationsmodus
command-leave-presentation = Präsentation verlassen
command-help = Hilfe
menu-style = Stil: { $style }
tab-why-it-works = Begründung
tab-shortest-path = Kürzeste Bahn
tab-charts = Diagramme
menu-file = Datei
menu-unsaved-lessons = Ungespeicherte Lektionen…
menu-edit = Bearbeiten
menu-view = Ansicht
menu-compare = Vergleichen
menu-choose-a-view = Ansicht wählen
menu-folded = Menü
menu-export = Export…
menu-back-to-the-lesson = Zurück zur Lektion

## Window: round the picture

picture-drag-corner = Ziehen Sie die Ecke, um die Größe des Rasens zu ändern.
search-button-load-the-best-path = Beste Bahn laden
search-button-load = Laden
search-button-load-tip = Auf dem Rasen zeigen
search-button-stop = Stopp
search-button-hide = Diese Ansicht ohne die Suche nach beliebigen Bahnen zeigen
search-button-continue = Fortsetzen
search-button-search-harder = Länger suchen
search-button-more = Mehr
search-button-harder-tip = Den vierfachen Aufwand erlauben
picture-name-in-panel = Bild { $number }, Ansicht { $view }. { $heading }
picture-name = Bild der Ansicht { $view }. { $heading }
picture-nearest-start-tip = Den Start um einen Schritt verschieben, auf a = { $start }
picture-details = Details
picture-nearest-periodic-start = Nächster periodischer Start
picture-copy-tip = Klicken, um den exakten Wert zu kopieren
player-speed = Tempo
player-pause = Pause
player-play = Abspielen
player-next-step = Nächster Schritt
player-next-bounce = Nächster Stoß
player-back = Zurück
player-finish = Ende
player-finish-tip = Dorthin springen, wo das letzte Gras gemäht wird
player-no-finish-tip = Dieser Teil der Bahn mäht nicht den ganzen Rasen
player-progress = Fortschritt
player-sweep-a = a durchlaufen
player-sweep-r = r durchlaufen
status-stop = Stopp
status-dismiss = Ausblenden
status-show = Zeigen…
aim-slope-and-heading = Steigung { $slope }, Richtung { $heading }
picture-drag-arrow = Ziehen Sie den Pfeil, um zu zielen. Weiter vom Start entfernt werden die Schritte feiner.
picture-drag-blade = Ziehen Sie den Rand des Messers, um $r$ einzustellen.

## Window: making a lesson

card-with-title = Schritt { $number }: { $title }
card-step = Schritt { $number }
card-exercise = { $number }  Aufgabe
card-question = { $number }  Frage
lesson-bar-add-this-picture = + Bild hinzufügen
lesson-bar-edit-step = Bearbeiten…
lesson-bar-edit-step-tip = Titel, Notiz, Frage und Antwort dieses Schritts schreiben oder ihm ein Ziel geben
lesson-bar-update-picture = Bild ersetzen
lesson-bar-update-tip = Diesem Schritt das Bild geben, das jetzt im Fenster steht
lesson-bar-earlier = Früher
lesson-bar-earlier-tip = Diesen Schritt mit dem vorigen tauschen
lesson-bar-later = Später
lesson-bar-later-tip = Diesen Schritt mit dem nächsten tauschen
lesson-bar-duplicate = Duplizieren
lesson-bar-duplicate-tip = Eine Kopie hinter diesen Schritt setzen
lesson-bar-delete = Löschen
lesson-bar-delete-tip = Diesen Schritt löschen
lesson-bar-present = Präsentieren
lesson-bar-present-tip = Die Lektion vom ersten Schritt an zeigen
lesson-bar-hand-out = Austeilen…
lesson-bar-hand-out-tip = Folien, ein Arbeitsblatt, die Lösungen oder eine Webseite erstellen
lesson-bar-save = Speichern
lesson-bar-save-tip = Die Lektion speichern
lesson-bar-close = Schließen
lesson-bar-close-tip = Die Lektion schließen
lesson-bar-lesson-title = Titel der Lektion
lesson-bar-menu = Lektion

## Window: presenting

present-place = { $step } von { $count }
present-hide-the-answer = Antwort verbergen
present-show-the-answer = Antwort zeigen
present-reset = Rücksetzen
present-reset-the-picture = Bild zurücksetzen
present-check = Prüfen
present-show-me = Lösung
present-next-with-arrow = Weiter →
present-hide-the-sliders = Regler verbergen
present-show-the-sliders = Regler zeigen
present-tour = Rundgang
present-start-the-tour = Rundgang starten
invitation-question = Neu hier?
invitation-take = Rundgang starten
invitation-dismiss = Den Rundgang nicht mehr anbieten
present-edit = Ändern
present-edit-this-lesson = Diese Lektion bearbeiten
present-sliders = Regler
present-full-screen = Vollbild
present-leave = Beenden
present-previous = Zurück
present-next = Weiter
present-blank = Der Bildschirm ist leer. Drücken Sie eine beliebige Taste.
present-solved = Gelöst.
present-picture-changed = Diese Antwort gilt für das Bild vor Ihrer Änderung.
present-not-yet = Noch nicht. { $fault }
present-no-solution = Es wurde kein Weg gefunden, dieses Ziel mit diesen Reglern zu erreichen.
present-place-name = Schritt { $step } von { $count }. Alle Schritte zeigen

## Window: notices

notice-too-many-steps = Eine Lektion darf höchstens 200 Schritte haben.
notice-step-deleted = Schritt { $number } wurde gelöscht. „Rückgängig“ holt ihn zurück.
notice-refused = Es wurde nichts ausgeführt. { $reason } Korrigieren Sie die Eingabe, oder brechen Sie mit Escape ab.
notice-copied = Kopiert: { $value }
notice-link-copied = Ein Link zu dieser Ansicht wurde kopiert.
notice-link-copied-on-desktop = Ein Link zu dieser Ansicht wurde kopiert. Sie können ihn unter Öffnen… einfügen oder mit der Webseite verwenden.
notice-copy-refused = Der Browser hat das Kopieren nicht erlaubt: { $text }
notice-lawn-turned = Der Rasen wurde auf { $sides } gedreht, damit die beste Bahn an der unteren Seite startet.
notice-gives-answer = Das würde eine Antwort verraten. Drücken Sie A, um die Antworten zu zeigen.
notice-no-exact-value = Der Überdeckungsradius dieser Bahn wird gemessen; es gibt keinen exakten Wert zum Kopieren.
notice-no-worst-point = Ein fernster Punkt ist erst bekannt, wenn die ganze Bahn gemessen ist.
notice-lessons-from-tabs =
    { $count ->
        [one] Ein anderer Tab hat eine ungespeicherte Lektion hinterlassen.
       *[other] Andere Tabs haben { $count } ungespeicherte Lektionen hinterlassen.
    }
notice-lessons-from-windows =
    { $count ->
        [one] Ein anderes Fenster hat eine ungespeicherte Lektion hinterlassen.
       *[other] Andere Fenster haben { $count } ungespeicherte Lektionen hinterlassen.
    }
notice-save-first = Die Lektion in diesem Fenster kann nicht aufbewahrt werden. Speichern Sie sie zuerst.
notice-lesson-kept = Die zuvor offene Lektion liegt jetzt bei den ungespeicherten.
notice-save-lesson-as-file = Ein Browser kann diese Lektion löschen, Safari binnen einer Woche. Speichern Sie sie als Datei, um sie zu behalten.
notice-lesson-set-aside = Eine aufbewahrte Lektion war nicht lesbar und wurde als { $name } beiseitegelegt ({ $error }).
notice-lesson-unreadable = Eine aufbewahrte Lektion war nicht lesbar und blieb unverändert ({ $error }).
notice-lesson-not-remembered = Die Lektion wird nicht aufbewahrt: { $error }. Speichern Sie sie, bevor Sie gehen.
notice-settings-set-aside = Die aufbewahrten Einstellungen waren nicht lesbar und wurden als { $name } beiseitegelegt ({ $error }).
notice-settings-unreadable = Die aufbewahrten Einstellungen waren nicht lesbar und blieben unverändert ({ $error }).
notice-settings-not-remembered = Die Einstellungen werden nicht aufbewahrt: { $error }.
notice-link-refused = Der Link wurde nicht geöffnet. { $reason }
notice-downloading = { $path } wird heruntergeladen.
notice-downloading-in-frame = Der Browser soll { $path } herunterladen. Kommt nichts an, verbietet die umgebende Website Downloads; öffnen Sie die Seite dann in einem eigenen Tab.
notice-saved = { $path } wurde gespeichert.
notice-opening-cancelled = Abgebrochen. Es wurde nichts geöffnet.
notice-copying-cancelled = Abgebrochen. Es wurde nichts kopiert.
notice-writing-cancelled = Abgebrochen. Es wurde nichts geschrieben.
notice-opened = { $path } wurde geöffnet.
notice-opened-the-link = Der Link wurde geöffnet.
notice-copied-the-image = Das Bild wurde kopiert.
notice-with-own-caption = Es trägt Ihre eigene Bildunterschrift aus dem Export.
notice-busy = Ein anderer Vorgang läuft noch. Warten Sie ihn ab, oder stoppen Sie ihn.

## Dialogs: files

overwrite-lesson = Die Datei enthält eine Lektion ({ $steps }), die verloren ginge.
overwrite-changed = Die Datei wurde außerhalb dieses Fensters geändert, und diese Änderungen gingen verloren.
overwrite-comments = Ihre Kommentare würden entfernt.
dialog-title-open = Dokument, Lektion, Abbildung oder Link öffnen
dialog-title-save = Dokument speichern
dialog-title-screenshot = Foto des Fensters speichern
dialog-title-export = Abbildung exportieren
dialog-title-save-lesson = Lektion speichern
dialog-title-step = Schritt bearbeiten
dialog-title-hand-out = Lektion austeilen
dialog-title-not-saved = Diese Lektion ist nicht gespeichert
dialog-title-unsaved = Ungespeicherte Lektionen
dialog-title-gallery = Galerie der Beispiele
dialog-title-help = So benutzen Sie Billiard Mower
dialog-close = Schließen
dialog-save = Speichern
dialog-open = Öffnen
overwrite-exists = { $name } gibt es schon.
dialog-is-folder = Das ist ein Ordner. Ergänzen Sie einen Dateinamen.
dialog-link = Link
dialog-file-name = Dateiname
dialog-browse = Durchsuchen…
dialog-replace-it = Ersetzen
dialog-keep-it = Behalten
dialog-filter-open = Dokumente und Abbildungen
dialog-filter-format = { $format }-Dateien
unsaved-question = Sie erstellen gerade eine Lektion ({ $steps }). { $risk }
unsaved-risk-edit = Sie geht verloren, wenn Sie eine andere bearbeiten.
unsaved-risk-close = Sie geht verloren, wenn Sie sie schließen.
unsaved-discard-it = Verwerfen
unsaved-risk-quit = Sie ließ sich nicht in den Zustandsordner schreiben und geht verloren, wenn Sie jetzt beenden.
unsaved-quit-without-saving = Ohne Speichern beenden
unsaved-save-it-first = Erst speichern…
unsaved-summary = { $steps }. Der letzte: { $title }
unsaved-open-name = Lektion { $number } öffnen
unsaved-delete-name = Lektion { $number } löschen
unsaved-no-title = Eine Lektion ohne Titel
unsaved-help = Wenn Sie eine öffnen, nimmt die ungespeicherte Lektion dieses Fensters ihren Platz in der Liste ein.
unsaved-warning = Das lässt sich nicht rückgängig machen.
unsaved-delete-it = Löschen
unsaved-delete = Löschen…

## Dialogs: export

export-refused = Es wurde keine Abbildung erstellt. { $reason }
export-px = px
export-cm = cm
export-at = { " " }bei
export-dpi = dpi
export-frames-unit = Bilder
export-for-slide = Folie
export-for-paper = Artikel
export-for-handout = Handout
export-button = Exportieren
export-presets = Vorlage
export-format = Format
export-style = Stil
export-language = Sprache
export-layout = Aufbau
export-region = Ausschnitt
export-whole-lawn = Ganzer Rasen
export-whole-view = Ganze Ansicht
export-current-zoom = Aktueller Zoom
export-show = Zeigen
export-legend = Legende
export-axes = Achsen
export-picture-only = Nur das Bild
export-transparent-background = Transparenter Hintergrund
export-copy-to-clipboard = In die Zwischenablage
export-caption = Bildtext
export-your-caption = Ihr Bildtext
export-math = $$…$$ als Formel setzen
export-width = Breite
export-samples = Stützstellen
export-figure-width = Breite der Abbildung
export-dots-per-inch = Punkte pro Zoll
export-animate = Animieren
export-what-moves = Was sich bewegt
export-frames = Einzelbilder
export-group-words = Text
export-group-picture = Bild
export-group-grid = Bildtafel
export-font-size = Schrift
export-font-size-in-points = Schriftgröße in Punkt
export-font-size-unit = pt
export-hex-code = { $color }, Hex-Code
export-pick-color = { $color }: Farbe wählen
export-reset-color = { $color }: Farbe des Stils verwenden
export-grid-needs-one-panel = Eine Bildtafel kann kein zweites Bild daneben haben. Beenden Sie zuerst den Vergleich.
export-grid-values = Werte der Bildtafel
export-grid-hint = Oder geben Sie eine Liste ein, etwa p=3; 5; 7. Eine zweite Liste dahinter ergibt Zeilen.
grid-none = Ein Bild
grid-five-starts = Fünf Starts, vom singulären bis zum besten
grid-six-starts = Sechs Starts, vom singulären bis zum besten
grid-four-blades = Vier Messer, von zu klein bis ausreichend
grid-six-rises = Sechs Steigungen, immer steiler
grid-starts-and-blades = Drei Starts mit zwei Messern
notice-compare-in-grid = Eine Bildtafel kann kein zweites Bild daneben haben. Entfernen Sie zuerst die Bildtafel.
notice-step-has-export-words = Dieser Schritt hat den Text und die Schriftgröße, die zuletzt für einen Export gewählt wurden.
added-grid = Tafel: { $keys }
added-grid-remove = Bildtafel entfernen
added-marks =
    { $count ->
        [one] { $count } Marke
       *[other] { $count } Marken
    }
added-marks-remove = Markierungen dieser Ansicht entfernen
added-colors = Farben
added-colors-remove = Farben des Stils verwenden
command-mark-a-point = Punkt markieren…
dialog-title-mark = Markierung
mark-name = Markierung bei { $mark }
mark-label = Beschriftung
mark-label-hint = Beschriftung, Formeln in $$…$$
mark-place = Position
mark-point = Punkt
mark-cell = Zelle
mark-done = Fertig
mark-delete = Markierung löschen
preview-size = { $pixels } Pixel
preview-size-on-paper = { $pixels } Pixel; { $centimetres } cm auf Papier
preview-table = { $rows } Zeilen mit { $columns }
preview-nothing = Keine Vorschau
preview-drawing = Wird gezeichnet…
preview-name = Vorschau

## Dialogs: lessons

gallery-loaded = { $title }. { $note }
gallery-the-guided-tour = Der Rundgang
gallery-eight-exercises = Acht Aufgaben
gallery-these-examples = Diese Beispiele
gallery-as-a-lesson = Als Lektion
hand-out-slides = Folien
hand-out-slides-help = Ein PDF mit einer 16 : 9-Folie je Schritt. Bei Fragen bleiben die Antworten verborgen.
hand-out-worksheet = Arbeitsblatt
hand-out-worksheet-help = Ein PDF in Schwarz-Weiß, mit zwei oder drei Schritten je Seite und Platz zum Schreiben.
hand-out-answer-key = Lösungen
hand-out-key-help = Das Arbeitsblatt mit allen Antworten und einer Lösung zu jeder Aufgabe.
hand-out-web-page = Webseite
hand-out-page-help = Eine HTML-Datei, die diese Lektion mit beweglichen Reglern öffnet und kein Netz braucht. Lernende können ihre Arbeit daraus als PDF speichern. Das ist ein Übungsprotokoll und keine Prüfung: Die Antworten stehen in der Seite, und man kann von vorn beginnen.
hand-out-page-storage = Browser können aufbewahrte Arbeit löschen, Safari binnen einer Woche. Lassen Sie die Lernenden ihr PDF speichern, und speichern Sie Ihre Lektion als Datei.
hand-out-lacks-font = Lernende werden Kästchen sehen: { $place } enthält Zeichen wie { $characters }, für die die Webseite keine Schrift hat. Verteilen Sie stattdessen ein PDF.
hand-out-paper = Papier
step-title-hint = Eine Überschrift
step-note-hint = Worauf zu achten ist. Formeln stehen zwischen $$-Zeichen, etwa $$\frac{ "{p}" }{ "{q}" }$$.
step-question-hint = Mit einer Frage werden die Antworten im Bild verborgen.
step-answer-hint = Erscheint nach dem Beantworten der Frage und in den Lösungen.
step-preview-with-the-answer = Vorschau mit Antwort
step-goal = Ziel, das daraus eine Aufgabe macht
step-no-goal = Keines
step-free-sliders = Lernende dürfen ändern
step-done = Fertig
step-solvable = Die Aufgabe ist lösbar und zu Beginn nicht gelöst.
hand-out-needs-page = Dafür wird die leere Seite billiard-mower.html gebraucht, die hier nicht installiert ist. Sie liegt dem .deb und dem Zip bei, und "packaging/build web" erzeugt sie. Wählen Sie diese Datei:
hand-out-use-page = Verwenden

## Help

help-version = Version { $version }
help-the-idea = Die Idee
help-the-idea-text = Ein Mäher startet in $(a, 0)$ mit der Steigung $p/q$ und prallt ab wie eine Billardkugel. Er mäht alles, was ihm näher als $r$ kommt. Der Rasen ist genau dann überdeckt, wenn $r$ größer ist als der Überdeckungsradius $r_cov$.
help-exact-values = Exakte Werte
help-exact-values-text = Tippen Sie in ein Feld eine Dezimalzahl, einen Bruch wie 1/3 oder eine Wurzel wie 1/(2*sqrt(89)), und drücken Sie die Eingabetaste.
help-mouse = Maus
help-mouse-text = Ziehen Sie den Start am Rand entlang, oder zielen Sie mit seinem Pfeil. Am Rand des Messers stellen Sie seinen Radius ein. Ein Klick auf einen fernsten Punkt führt dorthin, ein Klick auf eine Formel kopiert ihren Wert. Das Mausrad zoomt, Ziehen verschiebt, ein Doppelklick setzt zurück. In einem Diagramm stellt Ziehen einen Wert ein, und die rechte Taste verschiebt. Ziehen Sie ein Dokument oder ein exportiertes PNG oder SVG auf das Fenster, um es zu öffnen. Ein Rechtsklick oder langes Drücken markiert einen Punkt oder eine Zelle. Die Beschriftung lässt sich ziehen, und ein Klick darauf bearbeitet die Markierung.
help-keyboard = Tastatur
help-keyboard-text = Tab wechselt zwischen den Bedienelementen. Die Pfeiltasten bewegen einen Regler, mit Umschalt zehnmal so weit, und verschieben das Bild. Buchstaben und Ziffern wirken, solange das Bild oder ein Regler den Fokus hat. Ein Klick ins Bild oder Escape gibt ihm den Fokus. Tab führt auch zu jeder Markierung: Die Pfeiltasten verschieben ihre Beschriftung, die Eingabetaste bearbeitet sie, und Entf löscht sie.
help-lessons = Lektionen
help-lessons-text = „Zur Lektion hinzufügen“ hält das Bild als Schritt fest. Sie können ihm eine Notiz, eine Frage oder ein Ziel geben. „Präsentieren“ zeigt die Schritte, und „Austeilen“ macht daraus Folien, ein Arbeitsblatt oder eine Webseite.
help-credit = Quelle
help-credit-text = Die Mathematik stammt aus „Billiard Lawn Mowers“ von Natnaree Sriprasert und Sangsan Warakkagun.
help-download-the-licences = Lizenzen herunterladen
help-languages = Sprachen
help-languages-text = Wählen Sie die Sprache im Menü Ansicht. Die Übersetzungen ins Thai, Spanische und Deutsche sind maschinell erstellt und nicht von Muttersprachlern geprüft.
help-shortcut = { $command }: { $keys }

## The web page itself

page-starting = Wird gestartet…
page-damaged = Diese Datei ist unvollständig oder beschädigt. Laden Sie die Seite neu, oder besorgen Sie eine neue Kopie.
page-stopped = Das Programm wurde angehalten. Laden Sie die Seite neu: Ihre Einstellungen stehen in der Adresse.
page-lost-webgl = Der Browser hat WebGL entzogen. Laden Sie die Seite neu: Ihre Einstellungen stehen in der Adresse.
page-needs-webassembly = Diese Seite braucht einen neueren Browser mit eingeschaltetem WebAssembly.
page-blocked-by-host = Die Inhaltsrichtlinie dieser Website blockiert das WebAssembly oder die Stile dieser Seite. Laden Sie die Seite herunter und öffnen Sie sie auf einem Computer, oder bitten Sie darum, sie anderswo bereitzustellen.
page-needs-webgl = Diese Seite braucht WebGL, das in diesem Browser fehlt oder ausgeschaltet ist. Schalten Sie die Grafikbeschleunigung ein, oder versuchen Sie einen anderen Browser.
page-failed = Das Programm konnte nicht starten:
page-storage-full = der Speicher dieses Browsers ist voll
page-storage-blocked = dieser Browser sperrt den Speicher der Seite
page-cut-off = diese Seite ist unvollständig und lässt sich daher nicht kopieren
page-unreadable-file = der Browser konnte die Datei nicht lesen
page-clipboard-without-images = die Seite hat nichts kopiert, weil der Browser keine Bilder von ihr annimmt; exportieren Sie stattdessen ein PNG
page-clipboard-in-frame = die Seite hat nichts kopiert, weil ihrem Frame die Berechtigung clipboard-write fehlt; exportieren Sie stattdessen ein PNG
page-progress-name = Start
page-scripts-do-not-run = Diese Seite braucht JavaScript, das nicht läuft. Es ist ausgeschaltet, oder eine Vorschau oder die Inhaltsrichtlinie dieser Website blockiert es. Öffnen Sie die Seite in einem Browser von einem gewöhnlichen Webserver.
page-typing-name = Eingabe

## View: the map

map-too-small = Das Messer ist zu klein für die Karte.
legend-unfinished = Nach einem Weg von { $limit } nicht fertig
map-pixel = Ein Pixel ist das Mittel aus bis zu vier Bahnen mit fast gleicher Richtung, daher kann ein schmaler Streifen verblassen. Vergrößert ist es eine einzige Bahn.
legend-still-to-search = Blass: noch zu durchsuchen
legend-not-ruled-out = Nicht ausgeschlossen
legend-shortest-sampled = Kürzeste Bahn von einer Seite (abgetastet)
map-label = Karte
map-subject = Die Länge, nach der der Rasen fertig ist, für jede Richtung und jeden Start an der unteren Seite.
map-hint = Zeigen Sie auf die Karte, um eine Bahn zu sehen; Klicken oder Ziehen lädt sie. Das Mausrad zoomt.
map-horizontal = Eine waagerechte Bahn startet an der linken Seite und liegt daher nicht auf dieser Karte.
legend-best-from-bottom = Beste Bahn von der unteren Seite
legend-current-path = Diese Bahn
map-finishes = Mit diesem Start und dieser Richtung ist der Rasen nach einem Weg von { $length } fertig.
map-does-not-finish = Mit diesem Start und dieser Richtung ist der Rasen nach einem Weg von { $limit } noch nicht fertig.
map-never-finishes = Mit diesem Start und dieser Richtung wird nie der ganze Rasen gemäht.
map-too-small-detail = Ihre Bahnen könnten mehr als 5{ "\u00A0" }000 Strecken haben. Versuchen Sie ein größeres $r$.
map-statement = Jeder Punkt ist eine Bahn, und seine Farbe ist der Weg bis zum Mähen des letzten Grases.
map-gaps = Nahe einer einfachen Steigung wiederholen sich die meisten Bahnen beinahe und werden spät fertig. Schmale Streifen dort werden aber am frühesten fertig.
map-preview-finishes = Nötiger Weg: { $length }
map-preview-unfinished = Weg: über { $limit }
map-preview-never = Wird nie fertig
map-preview-path = { $start }, { $heading }

## Proofs

proof-no-head = ein Beweis beginnt mit "billiard-mower proof 1"
proof-newer-version = dieser Beweis stammt von einem neueren billiard-mower; dieser liest Version 1, aktualisieren Sie ihn also, um den Beweis zu prüfen
proof-compressed = die Datei ist komprimiert, etwa mit gzip oder zip; entpacken Sie sie zuerst, oder leiten Sie sie in "verify -"
proof-utf16 = das ist UTF-16-Text; speichern Sie ihn als UTF-8
proof-carriage-returns = die Zeilen enden nur mit CR; speichern Sie die Datei mit LF oder CRLF
proof-expected = hier müsste die Zeile stehen, die mit "{ $word }" beginnt
proof-bad-line = das ist weder x noch u noch ein Punkt, oder es enthält eine unbrauchbare Zahl
proof-past-a-limit = das überschreitet eine Grenze: 120 Halbierungen, 60 Zeichen je Zahl, 1{ "\u00A0" }000 je Zeile, 2 GB insgesamt, ein Rasen von 100 : 1 oder eine Länge von 20{ "\u00A0" }000 kurzen Seiten
proof-point-outside = der Punkt liegt außerhalb des Rasens
proof-not-ruled-out = der Punkt schließt seine Box nicht aus
proof-cut-short = der Beweis endet, bevor alle Boxen ausgeschlossen sind
proof-extra-line = alle Boxen sind schon ausgeschlossen, diese Zeile ist also überzählig
proof-too-large = der Beweis wäre größer als { $megabytes } MB; mit einem größeren Messer wird er kleiner
proof-rejected = das Prüfprogramm hat Zeile { $line } des Beweises abgelehnt: { $fault }
proof-nothing-to-prove = es gibt nichts zu beweisen, weil die untere Schranke 0 ist
proof-all-ties = keine Länge ließ sich beweisen, weil schon die kürzesten Bahnen einem exakten Grenzfall bis auf Rundungsfehler nahekommen; versuchen Sie ein etwas kleineres Messer
proof-proved = In exakter Arithmetik bewiesen: Keine Billardbahn, die an einer Seite startet, überdeckt den Rasen mit der Länge { $length } oder weniger.
proof-lower-at-tie = Bahnen, die bis auf Rundung Grenzfälle sind, verhindern, dass der Beweis weiter reicht.
proof-lower-than-formula = Die höhere Schranke folgt aus einer Formel für jede Billardbahn und ist nicht Teil dieses Beweises.
proof-best-is-measured = Dass die beste Bahn überdeckt, ist in Gleitkommaarithmetik gemessen. Das geht über den Artikel hinaus.
notice-proving-cancelled = Der Beweis wurde abgebrochen.
notice-proved = Die untere Schranke { $length } ist für { $blade } bewiesen. Das Prüfprogramm hat alle { $points } Punkte des Beweises angenommen.
notice-how-to-verify = Der Befehl "billiard-mower verify" prüft ihn.
dialog-title-save-proof = Beweis speichern
search-button-prove-the-bound = Schranke beweisen
search-button-prove = Beweisen
search-button-save-the-proof = Beweis speichern…
search-button-proof = Beweis…

## Lessons: a student's work

noun-progress = Stand
work-not-yet = Noch nicht
work-solved = Gelöst
work-shown = Lösung gezeigt
work-score = Gelöste Aufgaben: { $solved } von { $count }.
work-not-kept = Ihre Arbeit kann hier nicht aufbewahrt werden. Speichern Sie sie als PDF, bevor Sie gehen.
present-met-after-showing = Das stimmt, aber die Lösung wurde vorher gezeigt.
notice-refused-and-dropped = Es wurde nichts ausgeführt. { $reason } Der alte Wert gilt wieder.
work-name = Ihr Name (freiwillig)
work-name-by-hand = Das PDF hat keine Schrift für diesen Namen. Es hat daher eine Zeile, auf die Sie ihn schreiben können.
work-file-name = Meine Arbeit
work-save = Meine Arbeit speichern
work-save-help = Das speichert ein PDF zum Abgeben. Es wird nichts verschickt.
work-may-be-erased = Ein Browser kann die aufbewahrte Arbeit löschen: Safari tut das nach einer Woche, innerhalb einer anderen Website schon früher. Speichern Sie das PDF, bevor Sie gehen.
work-step-with-state = { $title }: { $state }
work-start-again = Neu beginnen…
work-start-again-question = Das löscht alle hier aufbewahrte Arbeit an dieser Lektion.
work-erase = Löschen
work-show-question = In Ihrer Arbeit steht dann, dass die Lösung gezeigt wurde, und nicht, dass Sie die Aufgabe gelöst haben.
work-keep-trying = Weiter versuchen
work-show-solution = Lösung zeigen
dialog-title-work = Ihre Arbeit
dialog-title-steps = Schritte
dialog-title-show-solution = Lösung zeigen?
work-answer-shown = Antwort gezeigt
work-answer-not-shown = Antwort nicht gezeigt
work-record-name = Arbeit von { $name }.
work-record-caveat = Dies ist ein Übungsprotokoll, erstellt auf dem eigenen Gerät. Es ist keine Prüfung.
lesson-untitled = Lektion
lesson-key-title = { $title }: Lösungen

## Languages

translation-syntax = das ist kein gültiges Fluent; prüfen Sie Klammern, Gleichheitszeichen und Einzug
translation-malformed = { $id } hat eine Formel ohne schließendes $$ oder Klammern um etwas, das kein Argument ist
translation-twice = { $id } kommt zweimal vor
translation-unknown-id = das Programm hat keine Meldung namens { $id }
translation-unknown-argument = { $id } hat kein Argument namens { $name }
translation-dropped-argument = in { $id } fehlt das Argument { $name }; übernehmen Sie es aus dem Englischen
translation-unknown-formula = die Formel { $formula } kennt das Programm nicht; kopieren Sie sie aus dem Englischen
noun-language = Sprache
language-label-en = English
language-label-th = ไทย
language-label-es = Español
language-label-de = Deutsch
translation-not-utf8 = eine Übersetzung muss als UTF-8 gespeichert sein
notice-translation-opened = Diese Übersetzung wird ausprobiert. Enthaltene Meldungen: { $count }. Fehlende Meldungen: { $missing }.
translation-too-large = eine Übersetzung darf höchstens 2 MB groß sein
menu-language = Sprache (Language)

## Spoken: formulas

spoken-covering-radius = der Überdeckungsradius
spoken-fractional-part = der Nachkommaanteil von p mal a
spoken-in-braces = p a in geschweiften Klammern
spoken-max = das Maximum von
spoken-min = das Minimum von
spoken-equals = gleich
spoken-about = ungefähr
spoken-not-equal = ungleich
spoken-less = kleiner als
spoken-greater = größer als
spoken-at-most = kleiner oder gleich
spoken-at-least = größer oder gleich
spoken-plus = plus
spoken-minus = minus
spoken-times = mal
spoken-over = durch
spoken-root = Wurzel aus
spoken-degrees = Grad
spoken-sub = Index
spoken-power = hoch
spoken-open = Klammer auf
spoken-close = Klammer zu
spoken-bar = Strich
spoken-squared = zum Quadrat

## Spoken: pictures

describe-no-gaps = Es ist keine Lücke zu sehen.
describe-specks = Die Lücken sind winzige Flecken.
describe-very-small-gaps = Die Lücken sind sehr klein.
describe-small-gaps = Die Lücken sind klein.
describe-medium-gaps = Die Lücken sind mittelgroß.
describe-large-gaps = Die Lücken sind groß.
describe-mostly-gaps = Der größte Teil des Rasens bleibt ungemäht.
describe-shrinking = Sie werden kleiner.
describe-growing = Sie werden größer.
describe-steady = Sie haben sich kaum verändert.
describe-lawn = Der Rasen von oben. Die Bahn verlässt den Start und prallt von Seite zu Seite, in zwei Scharen paralleler Linien. Gras, das von allen weit entfernt ist, bleibt als Lücken stehen.
describe-mowing = Der Rasen von oben, mit dem runden Messer unterwegs auf seiner Bahn. Dahinter liegt eine gemähte Spur, so breit wie das Messer.
describe-construction = Der Rasen, in ein Gitter gleicher Zellen geteilt. Eine Zelle enthält ein Parallelogramm, das in die Nachbarzellen gespiegelt wird, bis der ganze Orbit entsteht.
describe-unfolding = Zwei Bilder. Im ersten durchquert ein gerader Strahl ein Gitter gespiegelter Rasen. Im zweiten ist derselbe Strahl als abprallende Bahn in einen Rasen gefaltet.
describe-symmetry = Die untere Seite, in gleiche Stücke mit je einem Stoß geteilt. Darunter schließen die Strecken benachbarter Stöße ein Parallelogramm.
describe-cell = Eine Zelle des Gitters mit dem Parallelogramm $PQRS$, das der Orbit darin bildet. Von den beiden unteren Ecken $A$ und $B$ und von der Mitte der Zelle führen Lote auf die Seiten $PS$ und $PQ$.
describe-torus = Vier gespiegelte Rasen, zu einem Torus verbunden. Die Bahn durchquert ihn als eine Gerade, die als parallele Stränge in gleichen Abständen erscheint.
describe-shortest = Ein Zahlenstrahl, auf dem die Schranke markiert ist. Darunter stehen kleine Rasen, einer für jede kürzeste periodische Überdeckung.
describe-any-path = Ein Rasen mit der besten Bahn, und Balken, die ihre Länge mit vier anderen vergleichen.
describe-map = Ein Diagramm mit der Richtung nach rechts und dem Start nach oben, gefärbt nach der Länge bis zum Fertigwerden. In den senkrechten Bändern bei einfachen Steigungen werden die meisten Bahnen nicht bis zur Grenze fertig. Die kürzesten Bahnen sind schmale schräge Streifen.
describe-slopes = Ein Gitter von Punkten, einer je Steigung, mit $q$ nach rechts und $p$ nach oben. Eine Kurve um den Ursprung trennt die zu kurzen Steigungen von denen, die überdecken können.
describe-length = Ein Diagramm der Länge über dem Messerradius. Die kürzeste periodische Überdeckung fällt in Stufen, wenn das Messer wächst, und bleibt über einer glatten Schranke.
describe-length-with-any = Ein Diagramm der Länge über dem Messerradius, für die kürzeste periodische Überdeckung, die kürzeste Billardbahn von einer Seite, eine untere Schranke und parallele Reihen.
describe-radius = Ein Diagramm des Überdeckungsradius über dem Start. Es ist ein Zickzack aus gleichen Zähnen, mit einer waagerechten Linie für das Messer.
describe-area = Ein Diagramm der ungemähten Fläche über dem Messerradius. Die Kurve fällt vom ganzen Rasen auf null.
describe-finish = Ein Diagramm des Überdeckungsradius über dem zurückgelegten Weg. Die Kurve fällt in Stufen, und eine waagerechte Linie markiert das Messer.
