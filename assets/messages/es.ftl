### Spanish. This translation is machine-made, and has not been reviewed by a native speaker.
### See docs/translating.md, and the comments in en.ftl.
###
### Glossary
### lawn: césped; blade: cuchilla; path: trayectoria; orbit: órbita; bounce: rebote; segment: segmento; slope: pendiente;
### start: inicio; heading: dirección; covering radius: radio de recubrimiento; periodic cover: recubrimiento periódico;
### worst-case point: punto más alejado; tie: caso límite; gap: hueco; cell: celda; unfolding: desdoblamiento;
### coprime: coprimos; lower bound: cota inferior; proof: demostración; step: paso; slider: deslizador.
### "Un … más corto" and "un … más alejado" are comparatives, so say "un … mínimo" and "uno de los puntos más alejados".

## Joining

sentence = { $clause }.
two-sentences = { $first } { $second }
list-comma = { $first }, { $second }
list-semicolon = { $first }; { $second }
list-and = { $first } y { $last }

## Errors: where and what

error-at-line = línea { $line }: { $error }
error-in-step = paso { $step }: { $error }
error-opening = no se puede abrir { $path }: { $error }
error-writing = no se puede escribir { $path }: { $error }

## Errors: numbers and settings

value-refused = { $name } no puede ser { $text }: { $reason }
value-out-of-range = debe estar entre { $min } y { $max }
number-ambiguous-point = es ambiguo, porque el punto puede marcar miles o decimales; escribe los miles como 1000 y los decimales como 1.5
value-not-whole = debe ser un número entero de { $min } a { $max }
number-divides-by-zero = contiene una división por cero
number-not-finite = debe ser un número finito
number-too-long = un número puede tener como máximo 200 caracteres
number-not-rational = debe ser un decimal o una fracción, como 0.25 o 1/3
number-too-long-to-save = escrito con exactitud ocupa más de 200 caracteres; redondéalo
number-stray-character = { $character } no forma parte de un número; escribe un número como 3, 0.25 o 1/3
number-raised-dot = un punto medio puede ser un punto decimal o un producto; escribe . o *
number-empty = está vacío; escribe un número como 3, 0.25 o 1/3
number-unreadable = no se lee como un solo número; escribe un número como 3, 0.25 o 1/3
number-ambiguous-comma = es ambiguo, porque la coma puede marcar miles o decimales; escribe los miles como 1000 y los decimales como 1.5
number-ambiguous-space = es ambiguo, porque un espacio separa sus cifras; escribe un solo número sin espacios
number-ambiguous-fraction = no está claro qué va en el denominador; usa paréntesis, como en 1/(2√89)
number-bad-root = una raíz necesita un decimal o una fracción que no sea negativa
number-unclosed-bracket = falta cerrar un paréntesis
number-two-decimal-marks = tiene más de un separador decimal; omite los separadores de miles
number-bad-power = solo 10 puede elevarse a una potencia, como en 2*10^-3
number-empty-exponent = su exponente no tiene cifras; escríbelo como 2e-2
number-large-exponent = un exponente debe estar dentro de ±200
name-lawn = el césped
name-lawn-width = el ancho del césped
lawn-width-missing = falta el ancho; escríbelo como 12 x 8 m
name-lawn-height = el alto del césped
lawn-height-missing = falta el alto; escríbelo como 12 x 8 m
lawn-has-no-unit = el césped no tiene una unidad a la que convertirlo; dale una, como en 12 x 8 m
lawn-side-not-positive = cada lado debe ser mayor que 0
lawn-side-out-of-range = cada lado debe estar entre 0.001 y 1 000 000
lawn-too-oblong = un lado puede medir como máximo 100 veces el otro
lawn-side-too-precise = un lado tiene demasiadas cifras; redondéalo a 15
lawn-needs-two-sides = necesita un ancho y un alto, como 12x8 o 12 x 8 m
radius-not-positive = debe ser mayor que 0, como 0.06
radius-out-of-range = debe estar aproximadamente entre 1e-300 y 1e300
start-out-of-range = debe estar estrictamente entre 0 y 1, como 0.25 o 1/3
slope-both-zero = $p$ y $q$ no pueden ser ambos 0: usa 1/0 para una trayectoria vertical o 0/1 para una horizontal
slope-too-large = la pendiente no puede ser { $slope }: $p$ y $q$ pueden valer como máximo 1 000 000 000
name-slope = la pendiente
slope-unknown-word = escribe una pendiente como 8/5, 1.6, sqrt(2), phi, pi o e
slope-negative = no debe ser negativa; una pendiente negativa es la imagen especular de una positiva
slope-terms-too-large = como fracción, sus términos pueden valer como máximo 1 000 000 000
unit-unknown = { $word } no es una unidad; usa mm, cm, m, in, ft o yd
unit-second-part-too-large = la segunda parte debe ser menor que una unidad de la primera, como en 25 ft 6 in
unit-missing = el último número también necesita una unidad, como en 25 ft 6 in
shortest-needs-radius = para el recubrimiento periódico más corto, $r$ debe ser al menos 1e-9
shortest-needs-radius-on-square = para el recubrimiento periódico más corto, $r$ debe ser al menos 1e-9 del lado del césped
shortest-needs-radius-on-rectangle = para el recubrimiento periódico más corto, $r$ debe ser al menos 1e-6 del lado mayor del césped
name-zoom-coordinate = una coordenada del zoom
zoom-needs-four-numbers = necesita cuatro números X0 Y0 X1 Y1, como 0 0 0.5 0.5, o la palabra worst
zoom-too-narrow = X1 debe superar a X0, e Y1 a Y0, al menos en 1e-9
zoom-no-worst-points = solo las vistas lawn y mowing muestran los puntos más alejados
zoom-path-too-long = la trayectoria es demasiado larga para medirla, así que no se conoce ningún punto de distancia máxima; detenla tras 10000 segmentos
setting-length-negative = no debe ser negativa; escribe all para la trayectoria entera
setting-gap-out-of-range = debe estar entre 0.0001% y 50%, como 1%
setting-size-out-of-range = debe estar entre 1 y 500 cm
setting-font-size-out-of-range = debe ser un tamaño de 4 a 144 puntos, como 9pt
setting-caption-too-long = un pie de figura puede tener como máximo 1000 caracteres
setting-caption-control-character = un pie de figura no puede contener el carácter de control { $character }
setting-not-a-switch = debe ser true o false
choice-misspelt = { $text } no existe como { $noun } (¿querías decir { $meant }?); elige entre { $choices }
choice-unknown = { $text } no existe como { $noun }; elige entre { $choices }
noun-style = estilo
noun-magnifier-setting = ajuste de la lupa
noun-layout = disposición
noun-paper = papel
noun-animation = animación
noun-layer = capa
noun-color = color
noun-varied-key = clave para vary
noun-text = texto
noun-slider = deslizador
noun-goal = objetivo
noun-view = vista
key-unknown = no existe el ajuste { $key }; las claves son { $keys }
key-misspelt = no existe el ajuste { $key }; ¿querías decir "{ $meant }"?
beside-not-a-pair = beside no puede ser { $text }: lleva CLAVE=VALOR, como a=1/16
beside-error = en el segundo panel: { $error }
beside-key-shared = beside no tiene la clave { $key }; los dos paneles la comparten, y pueden diferir en { $keys }
beside-key-misspelt = beside no tiene la clave { $key }; ¿querías decir "{ $meant }"?
beside-key-unknown = beside no tiene la clave { $key }; sus claves son { $keys }
color-not-a-pair = color no puede ser { $text }: lleva un nombre y un código hexadecimal, como missed=#D55E00
color-not-a-code = el color { $name } no puede ser { $text }: debe ser un código hexadecimal, como #D55E00
mark-error = en la marca { $mark }: { $error }
mark-bad-form = una marca es un punto o una celda, y después dos puntos antes de su etiqueta, como "0.5 0.6: un hueco" o "cell 3 2"
mark-cell-needs-lawn = una celda solo se puede marcar en las vistas lawn, mowing y construction
mark-too-many = un documento puede tener como máximo { $limit } marcas
vary-not-a-list = vary no puede ser { $text }: lleva una clave y sus valores, como a=0.02; 1/32; 1/16
vary-too-few-values = un mosaico necesita al menos dos valores de { $key }, separados por punto y coma
vary-too-many-keys = un mosaico puede variar como máximo dos ajustes: uno para las columnas y otro para las filas
vary-keys-clash = un mosaico no puede variar { $one } y { $other } a la vez, porque fijan lo mismo
vary-too-many-cases = el mosaico tendría { $count } imágenes, y el máximo es { $limit }
vary-with-second-panel = un mosaico (vary) no puede tener un segundo panel (beside); quita uno de los dos
vary-error = en el mosaico: { $error }
heading-out-of-range = debe estar entre 0 y 90 grados respecto al lado inferior; cualquier otra dirección es imagen especular de una de esas
heading-nearly-straight = debe ser exactamente 0 o 90, o distar al menos 0.00001 grados de ambos
heading-too-precise = puede tener como máximo 15 decimales
start-off-side = una distancia debe estar estrictamente entre 0 y la longitud del lado, { $length } { $unit }

## Errors: files and links

file-newer-version = este documento es de la versión { $version }, de un billiard-mower más reciente; este lee la versión { $supported }, así que actualízalo para abrir el archivo
file-open-elsewhere = otro programa lo tiene abierto; ciérralo allí o elige otro nombre
file-not-found = no existe ese archivo o carpeta
file-permission-denied = no hay permiso
file-folder-read-only = la carpeta es de solo lectura
file-disk-full = el disco está lleno
file-is-folder = es una carpeta
file-link-loop = sus enlaces simbólicos forman un ciclo
file-needs-name = es una carpeta; indica el nombre de un archivo
file-is-device = es una carpeta o un dispositivo; indica el nombre de un archivo
file-read-only = el archivo es de solo lectura
file-empty = no contiene ajustes; un documento empieza con version = 1
file-title-without-steps = solo una lección tiene title, y necesita al menos un [[step]]; una figura tiene caption
file-only-translation = solo contiene los textos traducidos de una lección incluida, sin imágenes; abre esa lección desde la Galería, o por su nombre, como en "export exercises --language es"
file-bad-encoding = es texto { $encoding } dañado; guárdalo de nuevo como UTF-8
file-unknown-format = no es un documento TOML en UTF-8 o UTF-16, ni una figura PNG o SVG
file-figure-without-document = este { $format } no contiene ningún documento de billiard-mower
file-figure-damaged = este { $format } está dañado ({ $cause })
file-svg-cut-off = este SVG está dañado: termina a mitad de su documento
link-damaged = el enlace está dañado o cortado: { $cause }
link-bad-escape = { $part } tiene un % sin dos cifras detrás; escribe el signo de porcentaje como %25
link-not-utf8 = { $part } no es UTF-8
link-no-settings = { $link } no tiene #
link-no-value = { $part } no tiene valor
link-key-twice = { $key } aparece dos veces
file-figure-too-large = una figura puede ocupar como máximo 256 MB, y esta es mayor
file-doubtful-line-break = Una fórmula tiene un salto de línea donde quizá se quería { $command }. Si es así, escribe \{ $command } o pon el texto entre comillas simples.
file-format-without-document = un archivo { $format } no lleva ningún documento; abre un archivo TOML, PNG o SVG
file-error-in-assumed-encoding = { $error } (el archivo no es UTF-8, así que se leyó como Windows-1252; si no es correcto, guárdalo como UTF-8)
file-check-caption = Revisa el pie de figura: el archivo no es UTF-8, así que se leyó como Windows-1252; si no es correcto, guárdalo como UTF-8.
file-check-texts = Revisa los textos: el archivo no es UTF-8, así que se leyó como Windows-1252; si no es correcto, guárdalo como UTF-8.
file-too-large = un documento puede ocupar como máximo 1 MB y una lección 8 MB, y este es mayor
file-too-many-steps = una lección puede tener como máximo 200 pasos; divide esta en dos
file-bad-toml = { $cause }; cada línea debe ser como a = "1/3"
file-bad-step = un paso empieza con una línea que dice [[step]]
key-outside-step = no existe el ajuste { $key }; va debajo de una línea que diga [[step]]
file-bad-value = { $key } debe ser un número, un texto o una lista simple
file-key-twice = { $key } aparece dos veces; deja solo una de las líneas
page-not-ours = no es la página web del programa, o está incompleta
page-too-old = esa página es demasiado antigua para mostrar el paso { $step }; usa la página de esta versión
page-missing = la página web vacía no está instalada; viene con el .deb y el zip, y "packaging/build web" la genera; pon en BILLIARD_MOWER_PAGE la ruta de ese billiard-mower.html
dialog-empty-page = Página vacía

## Errors: captions and the texts of a lesson

name-title = el título
name-note = la nota
name-question = la pregunta
name-answer = la respuesta
text-too-long = { $name } puede tener como máximo { $limit } caracteres
text-control-character = { $name } no puede contener el carácter de control { $character }; entre comillas dobles una barra invertida produce uno, así que escríbela dos veces o pon el texto entre comillas simples
text-mistake = { $name } tiene un error en la línea { $line }, en el carácter { $column }: { $cause }
formula-empty = la fórmula está vacía
formula-fault = { $cause }, en { $formula }
name-caption = el pie de figura
name-label = la etiqueta
formula-unclosed-dollar = este { $opening } no se cierra; escribe el signo de dólar como \$$
formula-unclosed = este { $opening } no se cierra; termina la fórmula con { $closing }
formula-unknown-character = las fórmulas no admiten { $character }; ponlo fuera de los signos $$
formula-too-large = la fórmula es demasiado grande para un pie de figura
font-missing-on-web = ninguna fuente disponible puede mostrar { $characters }; una página web solo tiene sus propias fuentes, así que usa el programa de escritorio o cambia el texto
font-missing = ninguna fuente disponible puede mostrar { $characters }; instala una que tenga sus contornos, como una de las Noto (en Debian, fonts-noto-core y fonts-noto-cjk; para emojis, fonts-symbola), o cambia el texto
name-lesson-title = el título de la lección
name-step = el paso { $number }

## Errors and notes: exporting

export-unknown-format = no se deduce un formato de { $path }: termina el nombre en .png, .svg, .pdf, .tex, .gif, .csv o .toml
export-no-numbers = esta vista no tiene números para un archivo CSV; las vistas que los tienen son { $views }
export-numbers-need-fraction = esta gráfica solo tiene números si la pendiente es una fracción
export-zoom-has-no-numbers = el zoom queda fuera de la gráfica, donde no hay números
export-too-many-rows = el archivo tendría { $rows } filas, y el límite es { $max }; elige un tamaño menor
export-numbers-of-one-panel = Los números son los del primer panel que los tiene: { $view }.
export-numbers-without-grid = Los números corresponden a los ajustes actuales, no a los casos del mosaico.
export-too-narrow = la imagen tendría { $width } píxeles de ancho, y debe tener al menos 16; elige un tamaño o una resolución mayor
export-too-large = la imagen tendría { $width } × { $height } píxeles, y un lado puede tener como máximo 16 384; elige un tamaño menor
export-too-tall = la figura sería más de 1024 veces más alta que ancha; elige un zoom más ancho
export-page-too-large = una página puede medir como máximo 508 cm de lado; elige un tamaño menor o una resolución mayor
export-gif-opaque = Un GIF nunca es transparente.
export-type-too-small = La figura es demasiado pequeña para letra de { $wanted } pt, así que una parte tiene solo { $actual } pt.
note-labels-left-out = Algunas etiquetas no caben con este tamaño y se omiten.
mark-with-label = { $spot } («{ $label }»)
describe-mark = Marcado: { $mark }.
note-mark-has-no-cell = La celda marcada { $mark } no existe con esta pendiente.
note-mark-outside = La marca en { $mark } queda fuera de la imagen.
note-mark-under-inset = La lupa tapa la marca en { $mark }.
case-whole-path = Trayectoria completa
case-covered = Todo cortado
case-missed = { $share } sin cortar
case-tie = Empate: no basta
case-undecided = Sin decidir
cases-headline = { $count } casos, uno junto a otro.
cases-none-mown = Queda césped sin cortar en los { $count } casos.
cases-all-mown = Todo el césped queda cortado en los { $count } casos.
cases-some-mown = Todo el césped queda cortado en { $mown } de { $count } casos.
cases-parameters = En cada caso: { $shared }.
cases-hint = Los deslizadores cambian lo que comparten todos los casos. Quita el mosaico para trabajar con una sola imagen.
describe-cases = Hay una imagen por caso: { $cases }.
export-gif-without-search = Buscar en cada fotograma tardaría demasiado, así que se muestran los recubrimientos periódicos.
export-pdf-failed = no se pudo crear el PDF: { $cause }
export-empty-page = la página no tiene superficie
export-one-file-left = { $path } no forma parte de esta exportación y se ha dejado como estaba
export-files-left = { $count } archivos, de { $first } a { $last }, no forman parte de esta exportación y se han dejado como estaban
export-note-on-step = paso { $step }: { $note }

## Errors: the system

system-no-state-folder = no hay carpeta de estado
system-not-a-file = no es un archivo
system-no-file-dialog = aquí no hay diálogo de archivos; escribe la ruta, o instala un portal de escritorio o zenity
system-job-stopped = el trabajo se detuvo inesperadamente
system-clipboard-busy = no se copió nada, porque otro programa retiene el portapapeles; exporta un PNG
system-clipboard-without-images = no se copió nada, porque el portapapeles de este escritorio no acepta imágenes del programa; exporta un PNG
system-browser-refused = el navegador lo rechazó
system-no-screenshot = la ventana no dio ninguna captura
system-image-too-large-to-copy = la imagen es demasiado grande para el portapapeles; expórtala o elige un tamaño menor
count-steps =
    { $count ->
        [one] { $count } paso
       *[other] { $count } pasos
    }

## Numbers

length-with-unit = { $length }{ "\u202F" }{ $unit }
number-about = aproximadamente { $number }
percent-nearly-all = Más del 99.9%
percent = El { $number }%
percent-nearly-none = Menos del 0.00001%
radius-measured = { $radius } (numérico)
radius-between = un valor entre { $low } y { $high }
radius-unknown = desconocido

## The verdict

verdict-measuring = Midiendo…
verdict-measuring-detail =
    { $segments ->
        [one] La trayectoria tiene { $segments } segmento.
       *[other] La trayectoria tiene { $segments } segmentos.
    }
verdict-covered = Todo el césped queda cortado.
verdict-corner = La trayectoria llega a una esquina.
verdict-undecided = La trayectoria es demasiado larga para decidirlo.
verdict-partly-measured = Solo se miden { $limit } segmentos; el radio de recubrimiento es { $radius }.
verdict-radius-enough = Basta cualquier radio de cuchilla mayor que { $radius }.
verdict-radius-needed = El radio de la cuchilla debe ser mayor que { $radius }.
percent-unknown = Parte
verdict-missed-when-cut = { $share } del césped queda sin cortar al detenerse la trayectoria.
verdict-missed-so-far =
    { $segments ->
        [one] { $share } del césped queda sin cortar tras { $segments } segmento.
       *[other] { $share } del césped queda sin cortar tras { $segments } segmentos.
    }
verdict-missed = { $share } del césped queda sin cortar.
verdict-tie-points =
    { $points ->
        [one] Caso límite exacto: solo queda { $points } punto sin cortar.
       *[other] Caso límite exacto: solo quedan { $points } puntos sin cortar.
    }
verdict-tie-edges =
    { $edges ->
        [one] Caso límite exacto: solo queda sin cortar el borde más alejado.
       *[other] Caso límite exacto: solo quedan dos bordes sin cortar.
    }
verdict-tie = Caso límite exacto: solo quedan sin cortar los puntos más alejados.
verdict-tie-measured = Caso límite hasta 12 decimales: solo quedan sin cortar los puntos más alejados.
verdict-tie-measured-on-rectangle = Caso límite hasta $10⁻¹²$ del césped: solo quedan sin cortar los puntos más alejados.
extent-in-segment = en el segmento { $segments }
extent-after-segments =
    { $segments ->
        [one] tras { $segments } segmento
       *[other] tras { $segments } segmentos
    }
ending-in-corner = Inicio singular: $pa$ es entero, así que la trayectoria se detiene en la esquina { $corner } { $extent }.
ending-at-length = La trayectoria se detiene en la longitud { $length }, { $extent }.
ending-never-closes = Con esta pendiente nunca se cierra. La trayectoria se detiene { $extent }.
ending-cut = La trayectoria se detiene { $extent }.
reading-distance =
    { $is_mown ->
        [yes] { $point } está a { $distance } de la trayectoria: cortado
       *[no] { $point } está a { $distance } de la trayectoria: sin cortar
    }
reading-worst-point = Punto de distancia máxima { $point }
answers-hidden = Las respuestas están ocultas.
answers-how-to-show = Pulsa A para mostrarlas.

## The settings, in captions and tables

parameter-slope = pendiente{ "\u00A0" }{ $slope }
parameter-lawn = césped { $sides }
parameter-slope-on-rectangle = { $slope } en altos del césped por cada ancho
parameter-path = inicio { $start }, { $slope }
parameter-path-measured = inicio { $start } (a { $distance } de la esquina), { $slope } (dirección { $heading })
parameter-stop = detenida en { $length }
parameter-blade = radio de la cuchilla { $radius }
parameter-reduced = { $typed } se dibuja como { $reduced }.
fact-period = Periodo
fact-segments = Segmentos
fact-length = Longitud
fact-start = Inicio, sobre su lado
fact-heading = Dirección
fact-bounces-each = { $count } c/u
fact-bounces-top-bottom = Rebotes, arriba/abajo
fact-bounces-left-right = Rebotes, izq./der.
fact-finish = Termina tras
fact-finish-measuring = midiendo…
fact-finish-too-long = demasiado larga
fact-finish-at = { $length } en { $point }
fact-last-point = Último punto cortado
parameter-heading = dirección{ "\u00A0" }{ $heading }
parameter-path-with-heading = inicio { $start } (a { $distance } de la esquina), { $heading }

## The shortest periodic covers

shortest-summary = Los recubrimientos periódicos más cortos tienen { $sum } y longitud { $length }.
shortest-one-slope = La pendiente { $slope } da el recubrimiento periódico más corto.
shortest-slopes-tie =
    { $count ->
        [2] Dos pendientes dan el recubrimiento periódico más corto.
        [4] Cuatro pendientes dan el recubrimiento periódico más corto.
       *[other] { $count } pendientes dan el recubrimiento periódico más corto.
    }
shortest-offset = la parte fraccionaria de $pa$
shortest-starts-between = Un inicio recubre cuando { $offset } está estrictamente entre { $low } y { $high }.
shortest-starts-near = Un inicio recubre cuando { $offset } dista menos de { $margin } de $1/2$.
directions-from-left = Empieza a { $along } de altura en el lado izquierdo, cruza en línea recta y avanza { $length }.
directions-from-bottom = Empieza a { $along } de la esquina en el lado inferior, sal formando { $heading } con él y avanza { $length }.
directions-tolerance = El recubrimiento está asegurado si el error del inicio no pasa de { $along } ni el de la dirección de { $heading }.
directions-for-slope = Para la pendiente { $slope }: { $route }

## The search for the shortest path from a side

search-caveat = Esto va más allá del artículo. La cota inferior se calcula en coma flotante y no se ha comprobado con exactitud.
search-headline = La trayectoria de billar más corta que parte de un lado y recubre el césped mide entre { $lower } y { $upper }.
search-any-length-covers = Desde el centro de un lado, cualquier longitud mayor que $0$ lo corta todo.
search-no-length-needed = Desde el centro de un lado, esta cuchilla lo corta todo sin moverse.
search-best =
    { $is_final ->
        [yes] La mejor encontrada tiene $a = { $start }$ y pendiente ${ $slope }$.
       *[no] La mejor hasta ahora tiene $a = { $start }$ y pendiente ${ $slope }$.
    }
search-best-is-turned = Está en el césped girado a { $sides }.
search-others = Otras trayectorias pueden ser igual de cortas, con un margen del { $percent }%.
search-runner-up = Otra trayectoria es igual de corta, con un margen del { $percent }%: tiene $a = { $start }$ y pendiente ${ $slope }$ en el césped de { $sides }.
search-gap-unknown = Aún no hay cota inferior.
search-gap = La mejor trayectoria supera la cota inferior como mucho en un { $percent }%.
search-running = La búsqueda no ha terminado. { $gap }
search-gave-up = La búsqueda se abandonó. { $gap } Con más esfuerzo llegaría más lejos.
search-too-large = Las trayectorias tienen demasiados segmentos para buscar. Las dos longitudes salen solo de los recubrimientos periódicos y de una fórmula para toda trayectoria de billar.
search-tie = Algunas trayectorias rozan un caso límite exacto dentro del error de redondeo. La cota omite las que recubran con un margen menor que { $margin }.
baseline-periodic = Recubrimiento periódico más corto
baseline-periodic-finish = El mismo, hasta terminar
baseline-rows = Filas paralelas
baseline-billiard-bound = Cota inferior, toda trayectoria de billar
baseline-any-shape = Cota inferior, cualquier forma

## The covering radius and the length

theorem-periodic = El césped queda recubierto si y solo si $r > r_cov$.
theorem-fractional-part = Aquí ${ "{pa}" }$ es la parte fraccionaria de $pa$.
theorem-straight = Una trayectoria que cruza en línea recta recubre el césped si y solo si $r$ supera su distancia al lado más lejano.
theorem-singular = La fórmula del artículo no vale para una trayectoria que se detiene en una esquina.
theorem-singular-exact = El radio de recubrimiento $r_cov$ se obtiene de los huecos entre sus segmentos.
theorem-singular-measured = El radio de recubrimiento $r_cov$ se mide.
theorem-cut = Una trayectoria que se detiene antes no tiene fórmula.
theorem-cut-measured = El radio de recubrimiento $r_cov$ se mide: es la mayor distancia de un punto del césped a la trayectoria.
length-of-orbit = La órbita se cierra tras $N$ rebotes y tiene longitud $L$.
length-to-corner = Esta trayectoria llega a una esquina tras $N$ segmentos y tiene longitud $L$.
length-cut-in-segment = Esta trayectoria se detiene en el segmento $N$ y tiene longitud $L$.
length-cut = Esta trayectoria se detiene tras $N$ segmentos y tiene longitud $L$.

## Notes that many views share

note-zoom-in = Amplía para ver más.
note-bounces-crowd = Solo hay sitio para marcar { $marked } de los { $all } rebotes.
blade-limit = Los recubrimientos periódicos más cortos solo se calculan si $r$ es al menos $10⁻⁹$.
blade-limit-on-square = Los recubrimientos periódicos más cortos solo se calculan si $r$ es al menos $10⁻⁹$ del lado.
blade-limit-on-rectangle = Los recubrimientos periódicos más cortos solo se calculan si $r$ es al menos $10⁻⁶$ del lado mayor.
blade-too-small = Esta cuchilla es demasiado pequeña.
note-blade-off-chart = El radio de la cuchilla queda por encima de la gráfica.
note-value-off-chart = El valor actual queda fuera de la gráfica.
note-too-fine = El patrón es demasiado fino para dibujarlo, así que el césped muestra su color medio.
note-lines-too-close = Las líneas están demasiado juntas para seguirlas.
note-lines-too-fine = Las líneas son demasiado finas para dibujarlas, así que se muestran como un sombreado.
note-grid-too-fine = Se omiten las líneas de la cuadrícula que están demasiado juntas.
note-cells-too-small = Las celdas son demasiado pequeñas para sus nombres.
note-no-grid = Esta trayectoria no tiene cuadrícula de celdas.
note-worst-points-crowd = Solo hay sitio para marcar algunos de los puntos más alejados.
note-needs-fraction = Esta vista necesita una pendiente $p/q$ que se cierre. Se muestra el césped.
note-needs-cells = Una órbita de periodo 2 no tiene celdas, así que esta vista no se aplica. Se muestra el césped.
note-no-zoom = Esta vista no se amplía, así que se muestra entera.

## Axes

axis-from = { $title }, desde { $origin }
axis-scaled = { $title }, en unidades de { $unit }
axis-with-unit = { $title } ({ $unit })
axis-start = Inicio $a$
axis-blade = Radio de la cuchilla $r$
axis-radius = Radio
axis-heading = Dirección, en grados

## Legends

legend-odd-bounce = Rebote impar
legend-bounce-in-order = Rebote, en orden
legend-even-bounce = Rebote par
legend-blade-radius = Radio de la cuchilla $r$
legend-cells = Celdas $W_{ "{i,j}" }$
legend-missed = Sin cortar
legend-mown-with-room-to-spare = Cortado con margen
legend-edge-of-the-blades-trail = Borde del rastro de la cuchilla
legend-some-worst-points = Algunos de los { $count } puntos más alejados
legend-all-worst-points =
    { $count ->
        [one] { $count } punto de distancia máxima
       *[other] Los { $count } puntos más alejados
    }
legend-worst-case-points = Puntos más alejados
legend-a-worst-case-point = Uno de los puntos más alejados
legend-best-path = Mejor trayectoria encontrada
legend-where-it-stops = Donde se detiene
legend-blades-that-cover = Cuchillas que recubren
legend-missed-area-numerical = Área sin cortar (numérica)
legend-missed-area = Área sin cortar
legend-covering-radius = Radio de recubrimiento $r_cov$
legend-this-blade = Esta cuchilla
legend-orbit = Órbita
legend-reflections = Reflexiones
legend-first-parallelogram = Primer paralelogramo
legend-mirror = Espejo
legend-newest-copy = Copia más reciente
legend-all-is-mown = Todo está cortado
legend-radius-so-far = Radio de recubrimiento hasta aquí, $R(L)$
legend-finish = Final
legend-the-orbit-closes = La órbita se cierra
legend-it-meets-a-corner = Llega a una esquina
legend-the-path-is-cut = La trayectoria se detiene
legend-corner-where-it-stops = Esquina donde se detiene
legend-mown = Cortado
legend-limit-orbit = Órbita límite
legend-path = Trayectoria
legend-start = Inicio
legend-not-yet-mown = Aún sin cortar
legend-last-point-mown = Último punto cortado
legend-path-so-far = Trayectoria hasta aquí
legend-blade = Cuchilla
legend-singular-start = Inicio singular
legend-corner-not-a-start = Esquina, no es un inicio
legend-periodic-starts-that-cover = Inicios periódicos que recubren
legend-starts-that-cover = Inicios que recubren
legend-this-start = Este inicio
legend-its-covering-radius = Su radio de recubrimiento
legend-the-first-slopes-past-the-bound = Las primeras pendientes tras la cota
legend-least-past-bound = El menor $D²$ tras la cota
legend-first-sum = $M$, la primera suma de dos cuadrados coprimos tras la cota
legend-too-short-to-cover = Demasiado corta para recubrir
legend-not-a-sum-of-two-coprime-squares = No es suma de dos cuadrados coprimos
legend-orbit-from-a-best-start = Órbita desde un inicio óptimo
legend-shortest-periodic-covers = Recubrimientos periódicos más cortos
legend-can-cover = Puede recubrir
legend-mirrors = Espejos
legend-folds = Pliegues
legend-within-r = A menos de $r$
legend-mirror-images = Imágenes especulares
legend-geodesic = Geodésica
legend-travelled = Recorrido
legend-still-to-come = Por recorrer
legend-the-same-point = El mismo punto
legend-corner-of-each-copy = Esquina $(0, 0)$ de cada copia

## The magnifier

inset-enlarged-times = Ampliado { $times } veces
inset-times = ×{ $times }
inset-enlarged = Ampliado
inset-nearest = El peor caso más cercano
inset-zoom = Ampliar lo que muestra la lupa

## View: Any path

any-best-label = Cualquiera
any-best-subject = La trayectoria de billar más corta que parte de un lado y recubre el césped, junto a otras formas de cortarlo.
any-best-hint = Haz clic en la mejor trayectoria para cargarla. El mapa muestra dónde está entre todas las trayectorias.
any-statement = $L$ es la longitud de la trayectoria de billar más corta que parte de un lado y corta todo el césped. No hace falta que se cierre.
any-length-range = de { $lower } a { $upper }
any-bar = { $name }: { $length }
any-not-measured = sin medir
any-shortest = La más corta desde un lado
any-turns-lawn = Al cargar la mejor trayectoria, tu césped se gira.

## View: Missed area

area-label = Área sin cortar
area-subject = El área sin cortar en función del radio de la cuchilla.
area-hint = Haz clic o arrastra para fijar $r$.
area-positive-part = El corchete $[x]$ vale $x$ si $x$ es positivo, y $0$ en otro caso.
area-shrinks = El área sin cortar $A$ disminuye al crecer la cuchilla, y llega a $0$ en $r = r_cov$.
area-share-shrinks = La fracción $A$ del césped sin cortar disminuye al crecer la cuchilla, y llega a $0$ en $r = r_cov$.
area-symbols = Aquí $f$ es la parte fraccionaria de $pa$, y $s = { $reach }$.
area-measured = Para una trayectoria que se detiene, se mide.
area-axis = Área sin cortar, %
area-too-long = La trayectoria es demasiado larga para medirla, así que no hay curva.
note-measuring-curve = Se está midiendo la curva.

## View: One cell

cell-label = Una celda
cell-subject = Una celda, con las distancias de sus vértices y de su centro a la órbita.
cell-hint = Haz clic o arrastra para mover $P$.
cell-detail = Esta es { $cell }, donde { $angle }.
cell-others = Las demás celdas se obtienen de ella con una o más reflexiones.
cell-statement = Ningún punto de una celda está más lejos de la órbita que el vértice más alejado. Por eso ese vértice da el radio de recubrimiento.
cell-stretched = La celda es demasiado estrecha para leerla, así que está estirada y sus ángulos no son los reales.
cell-singular = Desde un inicio singular, el paralelogramo se reduce a una diagonal. Los valores son los de la órbita límite, a la que tienden los inicios cercanos.
cell-whole-orbit = Los valores son los de la órbita entera, no los de sus primeros segmentos.
cell-all-corners = Los cuatro vértices están a la misma distancia de la órbita.
cell-corners-a-c = Los vértices $A$ y $C$ son los más alejados de la órbita.
cell-corners-b-d = Los vértices $B$ y $D$ son los más alejados de la órbita.

## View: Construction

construction-label = Construcción
construction-subject = La órbita, construida reflejando un paralelogramo en las líneas de la cuadrícula.
construction-hint = Pulsa Reproducir o avanza paso a paso. Arrastra el inicio para cambiar el paralelogramo.
construction-block = Hay demasiadas celdas para seguirlas. Se muestra, estirado, un bloque de { $columns } × { $rows } junto al inicio.
construction-statement = En cada celda la órbita es un paralelogramo. Los paralelogramos de dos celdas vecinas son simétricos respecto al lado que comparten.
construction-step-1 = Paso 1: divide el césped en { $grid } celdas.
construction-cell-size = Cada una mide { $width } de ancho y { $height } de alto.
construction-step-2 = Paso 2: dibuja el paralelogramo en { $cell }.
construction-step-2-detail = Tiene un vértice en el inicio y lados de pendiente $±{ $slope }$.
construction-step-3 = Paso 3: refleja { $cell } en { $line }.
construction-step-3-detail = Es la reflexión { $number } de { $count }.
construction-done-detail =
    { $times ->
        [one] El de { $cell } se ha reflejado una vez.
       *[other] El de { $cell } se ha reflejado { $times } veces.
    }
construction-singular = Desde un inicio singular, los paralelogramos se reducen a diagonales. Forman la órbita límite, a la que tienden los inicios cercanos. La trayectoria es una parte de ella.
construction-whole-orbit = La construcción da la órbita entera, no solo sus primeros segmentos.
construction-single-cell = Paso 1: el césped es una sola celda.
construction-single-cell-detail = Con pendiente 1 no hay nada que dividir.
construction-done = Cada celda contiene el mismo paralelogramo, reflejado.

## View: Finish

finish-label = Final
finish-subject = El radio de recubrimiento en función de la distancia recorrida.
finish-hint = Haz clic o arrastra para fijar $r$.
finish-axis = Distancia recorrida $L$
finish-curve-cut = La curva muestra solo los primeros { $segments } segmentos.
finish-definition = $R(L)$ es el radio de recubrimiento de la trayectoria cuando el cortacésped ha recorrido una distancia $L$.
finish-statement = Nunca crece. El césped está terminado en cuanto $R(L)$ es menor que $r$.
finish-beyond-paper = Esto va más allá del artículo.
finish-last-point = El último punto es { $point }.
finish-period = La órbita se cierra tras { $length }.
finish-headline = El césped queda terminado tras una distancia de { $length }.
finish-not-when-cut = El césped no está terminado cuando la trayectoria se detiene, { $extent }.
finish-goes-on = Las otras vistas detienen esta trayectoria tras 100 segmentos. Aquí continúa.
finish-at-once = El césped queda terminado de inmediato.
finish-at-once-detail = Esta cuchilla lo alcanza todo desde el inicio.
finish-never = Esta trayectoria nunca termina el césped.
finish-measuring-detail = Los primeros 100 segmentos no terminan el césped.
finish-too-long = Sigue sin terminar tras los primeros 10 000 segmentos.
finish-too-long-detail = Las trayectorias más largas no se miden, y las distancias se conocen con 12 cifras.
legend-something-missed = Aún queda algo sin cortar

## View: Lawn

lawn-label = Césped
lawn-subject = La trayectoria de un cortacésped sobre el césped.
lawn-hint = Arrastra el inicio, su flecha, el borde de la cuchilla o la esquina opuesta del césped. Haz clic en uno de los puntos más alejados para ir a él, o usa la rueda para ampliar. Haz clic derecho para marcar un punto.
lawn-first-segments = Solo se dibujan los primeros { $segments } segmentos.
lawn-orbit-closes = La órbita se cierra tras { $bounces } rebotes.
lawn-path-ends = La trayectoria termina { $extent }.
lawn-path-hits-corner = La trayectoria llega a una esquina { $extent }.
lawn-length = Su longitud es { $length }.
reading-in-cell = { $point } en { $cell }
lawn-limit-orbit-shown = La trayectoria es demasiado larga para dibujarla. Es parte de la órbita límite, que se muestra en su lugar.
lawn-shortest-cover = Todo cortado, con un recubrimiento periódico mínimo.
lawn-tie-has-no-area = No está recubierto, aunque lo que falta no tiene área.
lawn-gaps-too-small = No está recubierto, aunque los huecos apenas se ven a este tamaño.

## View: Length

length-subject-with-any = Las longitudes de varias formas de cortar, en función del radio de la cuchilla.
length-label = Longitud
length-subject = La longitud del recubrimiento periódico más corto en función del radio de la cuchilla.
length-hint = Haz clic o arrastra para fijar $r$.
length-hint-with-any = Señala la curva para ver la mejor trayectoria de una cuchilla, y haz clic o arrastra para cargarla.
length-axis = Longitud
length-excess-axis = Longitud menos { $bound }
length-saves-little = Con una cuchilla pequeña, ninguna trayectoria de billar ahorra mucho frente al recubrimiento periódico más corto.
length-twice-the-rows = Incluso la más corta mide cerca del doble que las filas paralelas.
length-this-blade = Con esta cuchilla: la más corta encontrada, cerca de { $shortest }; periódico { $periodic }; filas paralelas { $rows }; cota de toda trayectoria de billar { $bound }.
length-sampled = Esto va más allá del artículo. La curva se muestrea en { $blades } cuchillas, con una búsqueda en coma flotante para cada una.
length-preview = { $blade }, { $length }
length-preview-turned = En el césped girado
length-bound = Cota { $bound }
length-headline = El recubrimiento periódico más corto mide { $length }.
length-detail = Con esta cuchilla, todo recubrimiento periódico mide más de { $bound }.
length-jumps = La longitud $L$ salta cuando $M = p² + q²$ pasa de una suma de dos cuadrados coprimos a la siguiente.
length-jumps-on-rectangle = La longitud $L$ salta cuando otra pendiente pasa a ser la mejor.
length-above-bound = Siempre está por encima de la cota.
length-steps-too-fine = Los escalones demasiado finos se dibujan sobre la cota.

## View: Mowing

mowing-label = Corte
mowing-subject = El cortacésped en marcha y el rastro de su cuchilla.
mowing-hint = Pulsa Reproducir o avanza de rebote en rebote.
mowing-first-segments = La trayectoria es demasiado larga para seguirla. Se cortan los primeros { $segments } segmentos.
mowing-finish = El césped queda terminado tras una distancia de { $length }, en { $point }.
mowing-statement = La cuchilla corta todo lo que dista menos de $r$ de su trayectoria.
mowing-share = { $share } está cortado hasta ahora.
mowing-nearly-there = El cortacésped ha recorrido casi todo de { $whole }.
mowing-travelled = El cortacésped ha recorrido { $part } de { $whole }.
mowing-done = Todo el césped está ya cortado.

## View: Covering radius

radius-label = Radio de recubrimiento
radius-subject = El radio de recubrimiento en función del inicio.
radius-hint = Haz clic o arrastra para fijar $a$.
radius-teeth = El zigzag se repite { $repeats } veces. Se muestran los { $shown } dientes cercanos al inicio.
radius-uncut = Si siguiera hasta su esquina, su radio de recubrimiento sería { $radius }.
radius-no-start = Con esta cuchilla ningún inicio recubre.
radius-no-start-detail = Incluso un inicio óptimo necesita un radio mayor que { $radius }.
radius-some-starts = Con esta cuchilla, el inicio importa.
radius-some-starts-detail = Los inicios sombreados recubren. Un inicio óptimo necesita más de { $radius }.
radius-every-periodic-start = Con esta cuchilla todo inicio periódico recubre.
radius-every-start = Con esta cuchilla todo inicio recubre.
radius-every-start-detail = A un inicio óptimo le basta un radio mayor que { $radius }.
radius-singular = Este inicio es singular, así que no está en la curva.
radius-singular-measured = Este inicio es singular, así que no está en la curva. Su radio de recubrimiento es { $radius }.
radius-least = El radio de recubrimiento es mínimo a medio camino entre inicios singulares, donde la parte fraccionaria de $pa$ es $1/2$.
radius-least-in-middle = El radio de recubrimiento es mínimo en el centro del lado.
radius-whole-orbit = La gráfica es de la órbita entera, no de sus primeros segmentos.

## View: Periodic

shortest-label = Periódicas
shortest-subject = La búsqueda de la trayectoria periódica más corta que recubre el césped, y las pendientes que empatan.
shortest-hint = Haz clic en una imagen para cargar su órbita. Arrastra $r$ para mover la cota.
shortest-slope-count = { $count } pendientes
shortest-last-digits = …{ $digits }
shortest-factor = factor { $factor }
shortest-more-skipped = { $count } más
shortest-first-slopes = Se muestran las primeras { $count } pendientes.
shortest-picture-caption = { $slope }: { $heading } desde { $start }
shortest-condition = Desde un inicio óptimo, una pendiente recubre cuando $M = p² + q²$ supera la cota $1/(4r²)$.
shortest-least = El menor de esos $M$ da el recubrimiento periódico más corto, de longitud $L$.
shortest-skipping = Se salta un número si tiene el factor 4 o un factor primo de la forma $4k + 3$. Un número así nunca es $p² + q²$ con $p$ y $q$ coprimos.
shortest-detail =
    { $count ->
        [one] Tiene { $sum } y longitud { $length }.
       *[other] Cada una tiene { $sum } y longitud { $length }.
    }
shortest-condition-on-rectangle = Desde un inicio óptimo, una pendiente recubre cuando $D = √(p²h² + q²w²)$ supera $wh/(2r)$.
shortest-least-on-rectangle = El menor de esos $D$ da el recubrimiento periódico más corto, de longitud $L$.

## View: Slopes

slopes-label = Pendientes
slopes-subject = Las pendientes $p/q$ como puntos $(q, p)$, y las que son bastante largas para recubrir.
slopes-hint = Haz clic en un punto para cargar su pendiente, desde un inicio óptimo.
slopes-nearest =
    { $count ->
        [one] Es el punto de coordenadas coprimas más cercano fuera del círculo, con { $sum }.
       *[other] Son los puntos de coordenadas coprimas más cercanos fuera del círculo, con { $sum }.
    }
slopes-nearest-on-rectangle = Si la elipse creciera, el primer punto de coordenadas coprimas que tocaría tendría { $sum }.
slopes-outside-circle = Una pendiente puede recubrir el césped si y solo si su punto queda fuera del círculo.
slopes-outside-ellipse = Una pendiente puede recubrir el césped si y solo si su punto queda fuera de la elipse.
slopes-length = Su órbita mide $2{ $root }$.
slopes-current = Pendiente { $slope }
slopes-axis-run = Avance $q$
slopes-axis-rise = Subida $p$
slopes-too-many = Hay demasiados puntos para dibujarlos.
slopes-circle = Círculo de radio $1/(2r)$
slopes-circle-on-square = Círculo de radio $w/(2r)$
slopes-ellipse = Elipse de semiejes $h/(2r)$ y $w/(2r)$

## View: Symmetry

symmetry-label = Simetría
symmetry-subject = Los rebotes en el lado inferior, y los segmentos $λ$ que cierran un paralelogramo.
symmetry-hint = Haz clic en un subintervalo para elegir $i$.
symmetry-band = La franja muestra { $shown } de los { $all } subintervalos.
symmetry-parallelogram = Paralelogramo en { $cell }
symmetry-segments-from = Segmentos desde { $bounce }
symmetry-one-bounce = Cada uno de los $p$ subintervalos del lado inferior contiene exactamente un rebote.
symmetry-neighbours = De dos rebotes vecinos, uno es par y el otro impar. Son simétricos respecto a $x = { $mirror }$.
symmetry-headline = Cuatro segmentos cierran un paralelogramo en { $cell }.
symmetry-single-bounce = Con $p = 1$ el lado inferior tiene un solo rebote: el inicio.
symmetry-detail = Los rebotes { $left } y { $right } son simétricos respecto a $x = { $line }$.
symmetry-singular = Esta vista necesita un inicio que no sea singular. Se muestra el césped.
symmetry-stretched = Las celdas están estiradas, así que sus ángulos no son los reales.
symmetry-whole-orbit = Se muestra la órbita entera, no solo sus primeros segmentos.
symmetry-closing-segments = Segmentos que lo cierran

## View: Torus

torus-label = Toro
torus-subject = La trayectoria como una recta (una geodésica) en el toro $2 × 2$.
torus-other-subject = La trayectoria como una recta (una geodésica) en el toro $2w × 2h$.
torus-hint = Arrastra el inicio. La recta se desliza y sus huecos no cambian. Con las imágenes especulares, los huecos sí cambian.
torus-switch = Imágenes especulares
torus-statement = Cuatro copias reflejadas del césped forman un toro. En él la trayectoria es una sola recta, llamada geodésica.
torus-missed =
    { $has_mirrors ->
        [yes] Con sus imágenes especulares deja parte del toro sin cubrir.
       *[no] La geodésica sola deja parte del toro sin cubrir.
    }
torus-tie = Caso límite exacto: solo faltan las rectas intermedias.
torus-covered =
    { $has_mirrors ->
        [yes] Con sus imágenes especulares recubre el toro.
       *[no] La geodésica sola recubre el toro.
    }
torus-with-mirrors = Con sus tres imágenes especulares necesita la misma cuchilla que la órbita entera en el césped.
torus-alone = Sus líneas están igualmente espaciadas, así que el inicio no importa.
torus-cut = La geodésica se detiene { $extent }. La hierba cercana no se sombrea.
torus-never-closes = Esta geodésica nunca se cierra.
torus-dense = Si continúa lo suficiente, se acerca tanto como se quiera a cada punto.
torus-singular = La geodésica atraviesa la esquina donde se detiene el cortacésped, así que muestra la órbita límite.
torus-whole-geodesic = Se muestra la geodésica entera, no solo sus primeros segmentos.

## View: Unfolding

unfolding-label = Desdoblamiento
unfolding-subject = La trayectoria desdoblada en una semirrecta, y plegada de nuevo sobre el césped.
unfolding-hint = Haz clic en un punto de una imagen para verlo en la otra.
unfolding-first-segments = La semirrecta entera es demasiado larga. Se muestran sus primeros { $segments } segmentos.
unfolding-detail =
    { $bounces ->
        [0] Antes del primer rebote, { $unfolded } se pliega en { $folded }.
        [one] Tras { $bounces } rebote, { $unfolded } se pliega en { $folded }.
       *[other] Tras { $bounces } rebotes, { $unfolded } se pliega en { $folded }.
    }
unfolding-statement = En cada rebote, refleja el césped y deja que el cortacésped siga recto. Al plegar las copias sobre el césped, esta semirrecta se convierte en la trayectoria.
unfolding-axis-unfolded = Desdoblada
unfolding-axis-folded = Plegada
unfolding-headline = Desdoblada, la trayectoria es una sola semirrecta.

## Pages

figure-legend-both = { $first } en 1, { $second } en 2
count-segments =
    { $count ->
        [one] { $count } segmento
       *[other] { $count } segmentos
    }
figure-view-with-parameters = { $view }: { $parameters }
figure-title-parameters = : { $parameters }
figure-in-panel = Panel { $number }: { $text }
figure-extends-paper = Esto extiende el artículo a un césped de { $lawn }.
figure-legend = Leyenda: { $entries }

## Lessons

worksheet-answer-key = Soluciones
worksheet-name = Nombre { $blank }
worksheet-step-number = { $number }.{ " " }
worksheet-answer = Respuesta.{ " " }
worksheet-page = Página { $number } de { $count }
lesson-solution = Una solución es { $values }.
lesson-change-only = Cambia solo { $sliders }.
lesson-already-solved = El objetivo ya se cumple.
goal-ask-covered = Corta todo el césped.
goal-ask-tie = Consigue un caso límite exacto: no queda área sin cortar y, aun así, el césped no está recubierto.
goal-ask-best-start = Encuentra un inicio que necesite la cuchilla más pequeña.
goal-ask-singular = Haz que el cortacésped llegue a una esquina.
goal-ask-shortest = Encuentra una trayectoria periódica lo más corta posible que corte todo el césped.
goal-too-long = Esta trayectoria es demasiado larga para decidirlo.
goal-in-corner = Esta trayectoria se detiene en una esquina.
goal-is-tie = Es un caso límite. La cuchilla solo corta lo que está a menos distancia que su radio.
goal-in-corner-and-missed = Esta trayectoria se detiene en una esquina y deja hierba sin cortar.
goal-little-missed = Aún queda hierba sin cortar, aunque quizá sea muy poca para verla.
goal-missed = Aún queda hierba sin cortar.
goal-more-than-tie = Todo está cortado, y con margen. Un caso límite necesita un valor exacto, que puedes escribir.
goal-less-than-tie = Aún queda área sin cortar. Un caso límite necesita un valor exacto, que puedes escribir.
goal-no-best-start = Una pendiente que nunca se cierra no tiene inicio óptimo.
goal-not-best-start = Otro inicio necesita una cuchilla menor. Puedes escribir uno exacto.
goal-cut-before-corner = Esta trayectoria se detiene antes de llegar a una esquina.
goal-no-corner = Esta trayectoria se cierra y no llega a ninguna esquina.
goal-does-not-close = Esta trayectoria no se cierra.
goal-blade-too-small = Esta cuchilla es demasiado pequeña para calcular el recubrimiento más corto.
goal-not-shortest = Esto lo corta todo, pero también lo hace una trayectoria periódica más corta.
goal-wrong-start = Esta pendiente puede cortarlo todo, pero no desde este inicio.
goal-too-short = Esta órbita es demasiado corta para cortarlo todo, desde cualquier inicio.
goal-met-from-start = Este objetivo se cumple desde el principio. Aleja un deslizador y actualiza la imagen.
goal-unreachable = No se encontró cómo alcanzar este objetivo. Libera otro deslizador o cambia la imagen.

## Window: sliders and fields

field-name = { $caption }, valor exacto
sliders-fixed = Fijo: { $values }
slope-tip = Una fracción, un número o un ángulo, como 5/3, 1.6, sqrt(2), phi o 30°
slope-on-rectangle = Sube { $rise } por cada { $run }.
slope-rise =
    { $p ->
        [one] { $p } alto de césped
       *[other] { $p } altos de césped
    }
slope-run =
    { $q ->
        [one] { $q } ancho
       *[other] { $q } anchos
    }
slider-shared = ambos
slider-mark-best = ▲ óptimo
slider-mark-best-and-singular = ▲ óptimo   | a una esquina
slider-too-many-marks = demasiadas marcas
slider-slope-follows = La pendiente sigue a $r$
slider-stop-following = Dejar de seguir a r
slider-mark-covering-radius = ▲ radio de recubrimiento $r_cov$
slider-match-radius-tip = La mayor cuchilla que aún deja algo sin cortar
command-best-start = Inicio óptimo
slider-best-start-tip = El inicio más cercano que necesita la cuchilla más pequeña
stop-after = Se detiene tras { $extent }
stop-after-either = Se detiene tras { $length } o { $segments }
stop-remove = Quitar la parada

## Window: names of choices

style-label-light = Claro
style-label-dark = Oscuro
style-label-print = Impresión
magnifier-label-auto = Lupa: si hace falta
magnifier-label-on = Lupa: siempre
magnifier-label-off = Lupa: nunca
layout-label-page = Texto debajo
layout-label-slide = 16 : 9
paper-label-a4 = A4
paper-label-letter = Carta
animation-label-mowing = Corte
animation-label-construction = Construcción
animation-label-unfolding = Desdoblamiento
animation-label-sweep-a = Barrido de a
animation-label-sweep-r = Barrido de r
layer-label-orbit = Órbita
layer-label-covered = Hierba cortada
layer-label-uncovered = Hierba sin cortar
layer-label-worst = Puntos más alejados y cuchilla
layer-label-distances = Distancias
layer-label-start = Inicio y dirección
layer-label-grid = Cuadrícula de celdas
layer-label-names = Nombres de las celdas
layer-label-bounces = Rebotes numerados
layer-label-parity = Rebotes pares e impares
color-label-accent = Inicio y cuchilla
color-label-measure = Medidas
text-label-parameters = Parámetros
text-label-headline = Titular
text-label-explanation = Explicación
text-label-formula = Fórmula
color-alike-in-grey = En escala de grises costará distinguir el césped cortado del que queda sin cortar. Aclara u oscurece uno de los dos.
text-label-title = Título
text-label-note = Nota
text-label-ask = Pregunta
text-label-answer = Respuesta
slider-label-a = Inicio a
slider-label-p = Subida p
slider-label-q = Avance q
slider-label-r = Radio de corte r
goal-label-covered = Cortarlo todo
goal-label-tie = Un caso límite
goal-label-best-start = Un inicio óptimo
goal-label-singular = Llegar a una esquina
goal-label-shortest = Un recubrimiento periódico mínimo
same-lawn = Mismo césped
same-start = Mismo inicio
same-slope = Misma pendiente
same-blade = Misma cuchilla
same-number-of-segments = Mismo número de segmentos
same-length = Misma longitud
same-view = Misma vista
same-zoom = Mismo zoom
same-layers = Mismas capas

## Window: two panels

compare-choose-panel = Mover el panel { $number }
compare-sliders-move-panel = Mover el panel
compare-panel = Panel
compare-done = Listo
command-keep-panel = Conservar solo este panel
compare-stop-comparing = Dejar de comparar

## Window: side sections

section-lawn-size = Tamaño
section-slope = Pendiente
section-segments-n = Segmentos N
section-length-l = Longitud L
section-convergents = Estas fracciones, sus convergentes, son las que más se acercan:
section-follow-r = Seguir a r
section-follow-tip = Seguir mostrando el recubrimiento periódico más corto al cambiar r
section-more = Más
section-sharing = Lo que comparten los paneles
section-layers = Capas
section-stop-early = Detenerse antes
section-nearby-orbits = Órbitas cercanas

## Window: menus and commands

command-new = Nuevo
command-open = Abrir…
command-save-as = Guardar como…
command-save = Guardar
command-save-screenshot = Guardar captura…
command-export-figure = Exportar figura…
command-print = Imprimir…
command-copy-image = Copiar imagen
command-redo = Rehacer
command-undo = Deshacer
command-gallery = Galería
command-quit = Salir
command-blank = Ocultar la pantalla al presentar
command-match-radius = Igualar r al radio de recubrimiento
command-zoom-in = Acercar
command-zoom-out = Alejar
command-reset-view = Restablecer vista
command-go-to-the-next-gap = Ir al siguiente hueco
command-magnifier-on-or-off = Activar o quitar la lupa
command-show-or-hide-the-answers = Mostrar u ocultar las respuestas
command-copy-the-exact-value = Copiar el valor exacto
command-beside-the-best-start = Junto al inicio óptimo
command-beside-the-shortest-periodic-cover = Junto al recubrimiento periódico más corto
command-beside-its-construction = Junto a su construcción
command-pin-this-picture = Fijar esta imagen
command-move-the-other-panel = Mover el otro panel
command-copy-link = Copiar enlace
command-guided-tour = Visita guiada
command-exercises = Ejercicios
command-add-to-lesson = Añadir a la lección
command-sliders = Ocultar los deslizadores al presentar
command-previous-view-or-step = Vista o paso anterior
command-next-view-or-step = Vista o paso siguiente
command-play-or-pause = Reproducir o pausar
command-step-back = Retroceder un paso
command-step-forward = Avanzar un paso
command-presentation-mode = Modo de presentación
command-leave-presentation = Salir de la presentación
command-help = Ayuda
menu-style = Estilo: { $style }
tab-why-it-works = Por qué funciona
tab-shortest-path = Camino más corto
tab-charts = Gráficas
menu-file = Archivo
menu-unsaved-lessons = Lecciones sin guardar…
menu-edit = Editar
menu-view = Ver
menu-compare = Comparar
menu-choose-a-view = Elige una vista
menu-folded = Menú
menu-export = Exportar…
menu-back-to-the-lesson = Volver a la lección

## Window: round the picture

picture-drag-corner = Arrastra la esquina para cambiar el tamaño del césped.
search-button-load-the-best-path = Cargar la mejor trayectoria
search-button-load = Cargar
search-button-load-tip = Mostrarla en el césped
search-button-stop = Detener
search-button-hide = Mostrar esta vista sin la búsqueda de cualquier trayectoria
search-button-continue = Continuar
search-button-search-harder = Buscar más
search-button-more = Más
search-button-harder-tip = Permitir cuatro veces más trabajo
picture-name-in-panel = Imagen de la vista { $view } en el panel { $number }. { $heading }
picture-name = Imagen de la vista { $view }. { $heading }
picture-nearest-start-tip = Mover el inicio un paso, hasta a = { $start }
picture-details = Detalles
picture-nearest-periodic-start = Inicio periódico más cercano
picture-copy-tip = Haz clic para copiar el valor exacto
player-speed = Velocidad
player-pause = Pausa
player-play = Reproducir
player-next-step = Paso siguiente
player-next-bounce = Rebote siguiente
player-back = Atrás
player-finish = Final
player-finish-tip = Ir a donde se corta la última hierba
player-no-finish-tip = Esta parte de la trayectoria no corta todo el césped
player-progress = Avance
player-sweep-a = Barrer a
player-sweep-r = Barrer r
status-stop = Detener
status-dismiss = Cerrar
status-show = Mostrar…
aim-slope-and-heading = Pendiente { $slope }, dirección { $heading }
picture-drag-arrow = Arrastra la flecha para apuntar. Aléjate del inicio para dar pasos más finos.
picture-drag-blade = Arrastra el borde de la cuchilla para fijar $r$.

## Window: making a lesson

card-with-title = Paso { $number }: { $title }
card-step = Paso { $number }
card-exercise = { $number }  Ejercicio
card-question = { $number }  Pregunta
lesson-bar-add-this-picture = + Añadir imagen
lesson-bar-edit-step = Editar paso…
lesson-bar-edit-step-tip = Escribir el título, la nota, la pregunta y la respuesta de este paso, o darle un objetivo
lesson-bar-update-picture = Actualizar imagen
lesson-bar-update-tip = Poner en este paso la imagen que hay ahora en la ventana
lesson-bar-earlier = Antes
lesson-bar-earlier-tip = Intercambiar este paso con el anterior
lesson-bar-later = Después
lesson-bar-later-tip = Intercambiar este paso con el siguiente
lesson-bar-duplicate = Duplicar
lesson-bar-duplicate-tip = Poner una copia tras este paso
lesson-bar-delete = Eliminar
lesson-bar-delete-tip = Eliminar este paso
lesson-bar-present = Presentar
lesson-bar-present-tip = Mostrar la lección desde el primer paso
lesson-bar-hand-out = Repartir…
lesson-bar-hand-out-tip = Crear diapositivas, una ficha, las soluciones o una página web
lesson-bar-save = Guardar
lesson-bar-save-tip = Guardar la lección
lesson-bar-close = Cerrar
lesson-bar-close-tip = Cerrar la lección
lesson-bar-lesson-title = Título de la lección
lesson-bar-menu = Lección

## Window: presenting

present-place = { $step } de { $count }
present-hide-the-answer = Ocultar respuesta
present-show-the-answer = Ver respuesta
present-reset = Restaurar
present-reset-the-picture = Restaurar la imagen
present-check = Comprobar
present-show-me = Solución
present-next-with-arrow = Seguir →
present-hide-the-sliders = Ocultar los deslizadores
present-show-the-sliders = Mostrar los deslizadores
present-tour = Visita
present-start-the-tour = Empezar la visita
invitation-question = ¿Primera vez?
invitation-take = Haz la visita guiada
invitation-dismiss = No volver a ofrecer la visita
present-edit = Editar
present-edit-this-lesson = Editar esta lección
present-sliders = Valores
present-full-screen = Pantalla completa
present-leave = Salir
present-previous = Anterior
present-next = Siguiente
present-blank = La pantalla está oculta. Pulsa cualquier tecla.
present-solved = Resuelto.
present-picture-changed = Esta respuesta es para la imagen de antes de tus cambios.
present-not-yet = Todavía no. { $fault }
present-no-solution = No se encontró la forma de alcanzar este objetivo con estos deslizadores.
present-place-name = Paso { $step } de { $count }. Mostrar todos los pasos

## Window: notices

notice-too-many-steps = Una lección puede tener como máximo 200 pasos.
notice-step-deleted = Se eliminó el paso { $number }. Deshacer lo recupera.
notice-refused = No se hizo nada. { $reason } Corrígelo, o pulsa Escape para cancelarlo.
notice-copied = Se copió { $value }
notice-link-copied = Se copió un enlace a esta vista.
notice-link-copied-on-desktop = Se copió un enlace a esta vista. Puedes pegarlo en Abrir… o usarlo con la página web.
notice-copy-refused = El navegador no permitió copiar { $text }
notice-lawn-turned = El césped se giró a { $sides } para que la mejor trayectoria empiece en el lado inferior.
notice-gives-answer = Eso revelaría una respuesta. Pulsa A para mostrar las respuestas.
notice-no-exact-value = El radio de recubrimiento de esta trayectoria se mide, y no hay un valor exacto que copiar.
notice-no-worst-point = No se conocen los puntos más alejados hasta medir toda la trayectoria.
notice-lessons-from-tabs =
    { $count ->
        [one] Otra pestaña dejó una lección sin guardar.
       *[other] Otras pestañas dejaron { $count } lecciones sin guardar.
    }
notice-lessons-from-windows =
    { $count ->
        [one] Otra ventana dejó una lección sin guardar.
       *[other] Otras ventanas dejaron { $count } lecciones sin guardar.
    }
notice-save-first = La lección de esta ventana no se puede recordar. Guárdala primero.
notice-lesson-kept = La lección que estaba abierta se conserva con las no guardadas.
notice-save-lesson-as-file = El navegador puede borrar esta lección, y Safari lo hace en una semana. Guárdala como archivo para conservarla.
notice-lesson-set-aside = No se pudo leer una lección recordada, y se apartó como { $name } ({ $error }).
notice-lesson-unreadable = No se pudo leer una lección recordada, y se dejó intacta ({ $error }).
notice-lesson-not-remembered = La lección no se recordará: { $error }. Guárdala antes de salir.
notice-settings-set-aside = No se pudieron leer los ajustes recordados, y se apartaron como { $name } ({ $error }).
notice-settings-unreadable = No se pudieron leer los ajustes recordados, y se dejaron intactos ({ $error }).
notice-settings-not-remembered = Los ajustes no se recordarán: { $error }.
notice-link-refused = No se abrió el enlace. { $reason }
notice-downloading = Descargando { $path }.
notice-downloading-in-frame = Se pidió al navegador que descargue { $path }. Si no llega nada, el sitio que contiene esta página prohíbe las descargas; abre la página en su propia pestaña.
notice-saved = Se guardó { $path }.
notice-opening-cancelled = Cancelado. No se abrió nada.
notice-copying-cancelled = Cancelado. No se copió nada.
notice-writing-cancelled = Cancelado. No se escribió nada.
notice-opened = Se abrió { $path }.
notice-opened-the-link = Se abrió el enlace.
notice-copied-the-image = Se copió la imagen.
notice-with-own-caption = Lleva tu propio pie de figura, el de Exportar.
notice-busy = Hay otra tarea en curso. Espera a que termine, o detenla.

## Dialogs: files

overwrite-lesson = Contiene una lección de { $steps }, que se perdería.
overwrite-changed = Se modificó fuera de esta ventana, y esos cambios se perderían.
overwrite-comments = Sus comentarios se eliminarían.
dialog-title-open = Abrir un documento, una lección, una figura o un enlace
dialog-title-save = Guardar el documento
dialog-title-screenshot = Guardar una captura de la ventana
dialog-title-export = Exportar una figura
dialog-title-save-lesson = Guardar la lección
dialog-title-step = Editar el paso
dialog-title-hand-out = Repartir la lección
dialog-title-not-saved = Esta lección no está guardada
dialog-title-unsaved = Lecciones sin guardar
dialog-title-gallery = Galería de ejemplos
dialog-title-help = Cómo usar Billiard Mower
dialog-close = Cerrar
dialog-save = Guardar
dialog-open = Abrir
overwrite-exists = { $name } ya existe.
dialog-is-folder = Eso es una carpeta. Añade el nombre de un archivo.
dialog-link = Enlace
dialog-file-name = Nombre del archivo
dialog-browse = Examinar…
dialog-replace-it = Reemplazar
dialog-keep-it = Conservar
dialog-filter-open = Documentos y figuras
dialog-filter-format = Archivos { $format }
unsaved-question = Estás creando una lección de { $steps }. { $risk }
unsaved-risk-edit = Se perderá si editas otra.
unsaved-risk-close = Se perderá si la cierras.
unsaved-discard-it = Descartar
unsaved-risk-quit = No se pudo escribir en la carpeta de estado, así que se perderá si sales ahora.
unsaved-quit-without-saving = Salir sin guardar
unsaved-save-it-first = Guardar antes…
unsaved-summary = { $steps }. El último es: { $title }
unsaved-open-name = Abrir la lección { $number }
unsaved-delete-name = Eliminar la lección { $number }
unsaved-no-title = Una lección sin título
unsaved-help = Si abres una, la lección sin guardar de esta ventana ocupa su lugar en la lista.
unsaved-warning = Esto no se puede deshacer.
unsaved-delete-it = Eliminar
unsaved-delete = Eliminar…

## Dialogs: export

export-refused = No se creó ninguna figura. { $reason }
export-px = px
export-cm = cm
export-at = { " " }a
export-dpi = ppp
export-frames-unit = fotogramas
export-for-slide = Diapositiva
export-for-paper = Artículo
export-for-handout = Ficha
export-button = Exportar
export-presets = Plantilla
export-format = Formato
export-style = Estilo
export-language = Idioma
export-layout = Disposición
export-region = Región
export-whole-lawn = Todo el césped
export-whole-view = Toda la vista
export-current-zoom = Zoom actual
export-show = Mostrar
export-legend = Leyenda
export-axes = Ejes
export-picture-only = Solo la imagen
export-transparent-background = Fondo transparente
export-copy-to-clipboard = Copiar al portapapeles
export-caption = Pie
export-your-caption = Tu pie de figura
export-math = Componer $$…$$ como fórmula
export-width = Ancho
export-samples = Muestras
export-figure-width = Ancho de la figura
export-dots-per-inch = Puntos por pulgada
export-animate = Animar
export-what-moves = Qué se mueve
export-frames = Fotogramas
export-group-words = Texto
export-group-picture = Imagen
export-group-grid = Mosaico
export-font-size = Letra
export-font-size-in-points = Tamaño de letra en puntos
export-font-size-unit = pt
export-hex-code = { $color }, código hexadecimal
export-pick-color = { $color }: elegir un color
export-reset-color = { $color }: usar el color del estilo
export-grid-needs-one-panel = Un mosaico no puede tener un segundo panel. Deja antes de comparar.
export-grid-values = Valores del mosaico
export-grid-hint = O escribe una lista, como p=3; 5; 7. Una segunda lista detrás forma las filas.
grid-none = Una sola imagen
grid-five-starts = Cinco inicios, del singular al mejor
grid-six-starts = Seis inicios, del singular al mejor
grid-four-blades = Cuatro cuchillas, de insuficiente a suficiente
grid-six-rises = Seis pendientes, cada vez mayores
grid-starts-and-blades = Tres inicios con dos cuchillas
notice-compare-in-grid = Un mosaico no puede tener un segundo panel. Quita antes el mosaico.
notice-step-has-export-words = Este paso lleva el texto y el tamaño de letra que se eligieron para la última exportación.
added-grid = Mosaico: { $keys }
added-grid-remove = Quitar el mosaico
added-marks =
    { $count ->
        [one] { $count } marca
       *[other] { $count } marcas
    }
added-marks-remove = Quitar las marcas de esta vista
added-colors = Colores
added-colors-remove = Usar los colores del estilo
command-mark-a-point = Marcar un punto…
dialog-title-mark = Marca
mark-name = Marca en { $mark }
mark-label = Etiqueta
mark-label-hint = Etiqueta, con fórmulas en $$…$$
mark-place = Posición
mark-point = Punto
mark-cell = Celda
mark-done = Listo
mark-delete = Eliminar la marca
preview-size = { $pixels } píxeles
preview-size-on-paper = { $pixels } píxeles; { $centimetres } cm en papel
preview-table = { $rows } filas de { $columns }
preview-nothing = No hay vista previa
preview-drawing = Dibujando…
preview-name = Vista previa

## Dialogs: lessons

gallery-loaded = { $title }. { $note }
gallery-the-guided-tour = La visita guiada
gallery-eight-exercises = Ocho ejercicios
gallery-these-examples = Estos ejemplos
gallery-as-a-lesson = Como lección
hand-out-slides = Diapositivas
hand-out-slides-help = Un PDF con una diapositiva 16 : 9 por paso. Las preguntas mantienen ocultas sus respuestas.
hand-out-worksheet = Ficha
hand-out-worksheet-help = Un PDF en blanco y negro, con dos o tres pasos por página y espacio para escribir.
hand-out-answer-key = Soluciones
hand-out-key-help = La ficha con todas las respuestas y una solución de cada ejercicio.
hand-out-web-page = Página web
hand-out-page-help = Un solo archivo HTML que se abre en esta lección con los deslizadores activos y no necesita red. Los estudiantes pueden guardar su trabajo como PDF. Es un registro, no un examen: las respuestas están en la página, y se puede empezar de nuevo.
hand-out-page-storage = Los navegadores pueden borrar el trabajo almacenado, y Safari lo hace en una semana. Pide a tus estudiantes que guarden su PDF, y guarda tu lección como archivo.
hand-out-lacks-font = Los estudiantes verán recuadros: { $place } tiene caracteres como { $characters }, y la página web no tiene fuente para ellos. Reparte un PDF en su lugar.
hand-out-paper = Papel
step-title-hint = Un encabezado
step-note-hint = Qué hay que observar. Pon las fórmulas entre signos $$, como en $$\frac{ "{p}" }{ "{q}" }$$.
step-question-hint = Si hay pregunta, se ocultan las respuestas de la imagen.
step-answer-hint = Se muestra tras responder a la pregunta, y en las soluciones.
step-preview-with-the-answer = Vista previa con la respuesta
step-goal = Objetivo, para que sea un ejercicio
step-no-goal = Ninguno
step-free-sliders = El estudiante puede mover
step-done = Listo
step-solvable = Tiene solución y no empieza resuelto.
hand-out-needs-page = Se crea a partir de la página vacía, billiard-mower.html, que no está instalada aquí. Viene con el .deb y el zip, y "packaging/build web" la genera. Elige ese archivo:
hand-out-use-page = Usar

## Help

help-version = Versión { $version }
help-the-idea = La idea
help-the-idea-text = Un cortacésped sale de $(a, 0)$ con pendiente $p/q$ y rebota como una bola de billar. Corta todo lo que queda a menos de $r$. El césped queda recubierto si y solo si $r$ es mayor que el radio de recubrimiento $r_cov$.
help-exact-values = Valores exactos
help-exact-values-text = Escribe en un campo un decimal, una fracción como 1/3 o una raíz como 1/(2*sqrt(89)), y pulsa Intro.
help-mouse = Ratón
help-mouse-text = Arrastra el inicio por el borde, o su flecha para apuntar. Arrastra el borde de la cuchilla para fijar su radio. Haz clic en uno de los puntos más alejados para ir a él, o en una fórmula para copiar su valor. Usa la rueda para acercar, arrastra para desplazar y haz doble clic para restablecer. En una gráfica, arrastra para fijar un valor y usa el botón derecho para desplazar. Suelta en la ventana un documento, o un PNG o SVG exportado, para abrirlo. Haz clic derecho o mantén pulsado para marcar un punto o una celda. Arrastra su etiqueta para moverla, o haz clic en ella para editar la marca.
help-keyboard = Teclado
help-keyboard-text = Tab pasa de un control a otro. Las flechas mueven un deslizador, diez veces más con Mayús, y desplazan la imagen. Las letras y las cifras actúan mientras la imagen o un deslizador tiene el foco. Haz clic en la imagen, o pulsa Escape, para darle el foco. Tab también llega a cada marca: las flechas mueven su etiqueta, Intro la edita y Supr la elimina.
help-lessons = Lecciones
help-lessons-text = «Añadir a la lección» guarda la imagen como un paso. Puedes darle una nota, una pregunta o un objetivo. «Presentar» muestra los pasos, y «Repartir» crea con ellos diapositivas, una ficha o una página web.
help-credit = Créditos
help-credit-text = Las matemáticas proceden de «Billiard Lawn Mowers», de Natnaree Sriprasert y Sangsan Warakkagun.
help-download-the-licences = Descargar las licencias
help-languages = Idiomas
help-languages-text = Elige el idioma en el menú Ver. Las traducciones al tailandés, al español y al alemán son automáticas, y no las han revisado hablantes nativos.
help-shortcut = { $command }: { $keys }

## The web page itself

page-starting = Iniciando…
page-damaged = Este archivo está incompleto o dañado. Recarga la página o consigue otra copia.
page-stopped = El programa se ha detenido. Recarga la página: su dirección guarda tus ajustes.
page-lost-webgl = El navegador ha retirado WebGL. Recarga la página: su dirección guarda tus ajustes.
page-needs-webassembly = Esta página necesita un navegador más reciente, con WebAssembly activado.
page-blocked-by-host = La política de contenido de este sitio bloquea el WebAssembly o los estilos de esta página. Descarga la página y ábrela en un ordenador, o pide que la alojen en otro sitio.
page-needs-webgl = Esta página necesita WebGL, que este navegador no tiene o ha desactivado. Activa su aceleración gráfica o prueba otro navegador.
page-failed = El programa no pudo iniciarse:
page-storage-full = el almacenamiento de este navegador está lleno
page-storage-blocked = este navegador bloquea el almacenamiento de la página
page-cut-off = esta página está incompleta, así que no se puede copiar
page-unreadable-file = el navegador no pudo leerlo
page-clipboard-without-images = la página no copió nada, porque el navegador no le acepta imágenes; exporta un PNG en su lugar
page-clipboard-in-frame = la página no copió nada, porque su marco no tiene el permiso clipboard-write; exporta un PNG en su lugar
page-progress-name = Iniciando
page-scripts-do-not-run = Esta página necesita JavaScript, que no se está ejecutando. Puede estar desactivado, o bloqueado por una vista previa o por la política de contenido de este sitio. Abre la página en un navegador, desde un alojamiento web normal.
page-typing-name = Escritura

## View: the map

map-too-small = La cuchilla es demasiado pequeña para el mapa.
legend-unfinished = Sin terminar tras una distancia de { $limit }
map-pixel = Un píxel es la media de hasta cuatro trayectorias con casi la misma dirección, así que una franja fina puede desvanecerse. Al acercar, es una sola trayectoria.
legend-still-to-search = Atenuado: aún por buscar
legend-not-ruled-out = Sin descartar
legend-shortest-sampled = La más corta desde un lado (muestreada)
map-label = Mapa
map-subject = La longitud necesaria para terminar el césped, para cada dirección y cada inicio en el lado inferior.
map-hint = Señala el mapa para ver una trayectoria, y haz clic o arrastra para cargarla. Usa la rueda para acercar.
map-horizontal = Una trayectoria horizontal empieza en el lado izquierdo, así que no está en este mapa.
legend-best-from-bottom = Mejor trayectoria desde el lado inferior
legend-current-path = Esta trayectoria
map-finishes = Con este inicio y esta dirección, el césped se termina tras una distancia de { $length }.
map-does-not-finish = Con este inicio y esta dirección, el césped sigue sin terminar tras una distancia de { $limit }.
map-never-finishes = Con este inicio y esta dirección, nunca se corta todo el césped.
map-too-small-detail = Sus trayectorias podrían tener más de 5{ "\u00A0" }000 segmentos. Prueba un $r$ mayor.
map-statement = Cada punto es una trayectoria, y su color es la distancia recorrida al cortar la última hierba.
map-gaps = Cerca de una pendiente simple, la mayoría de las trayectorias casi se repiten y terminan tarde. Pero allí hay franjas finas que terminan antes que ninguna.
map-preview-finishes = Distancia: { $length }
map-preview-unfinished = Distancia: más de { $limit }
map-preview-never = No termina nunca
map-preview-path = { $start }, { $heading }

## Proofs

proof-no-head = una demostración empieza por "billiard-mower proof 1"
proof-newer-version = esta demostración es de un billiard-mower más reciente; este lee la versión 1, así que actualízalo para comprobarla
proof-compressed = está comprimida, por ejemplo con gzip o zip; descomprímela antes, o pásala por una tubería a "verify -"
proof-utf16 = es texto UTF-16; guárdala como UTF-8
proof-carriage-returns = sus líneas terminan solo en CR; guárdala con LF o CRLF
proof-expected = aquí debería estar la línea que empieza por "{ $word }"
proof-bad-line = esto no es x, u ni un punto, o contiene un número que no se puede usar
proof-past-a-limit = esto supera un límite: 120 bisecciones, 60 caracteres por número, 1{ "\u00A0" }000 por línea, 2 GB en total, un césped de 100 : 1 o una longitud de 20{ "\u00A0" }000 lados cortos
proof-point-outside = el punto está fuera del césped
proof-not-ruled-out = el punto no descarta su caja
proof-cut-short = la demostración termina antes de descartar todas las cajas
proof-extra-line = ya están descartadas todas las cajas, así que esta línea sobra
proof-too-large = la demostración ocuparía más de { $megabytes } MB; con una cuchilla mayor es más pequeña
proof-rejected = el verificador rechazó la línea { $line } de la demostración: { $fault }
proof-nothing-to-prove = no hay nada que demostrar, porque la cota inferior es 0
proof-all-ties = no se pudo demostrar ninguna longitud, porque hasta las trayectorias más cortas rozan un caso límite dentro del error de redondeo; usa una cuchilla algo menor
proof-proved = Demostrado con aritmética exacta: ninguna trayectoria de billar que empiece en un lado recubre el césped con longitud { $length } o menor.
proof-lower-at-tie = Hay trayectorias que, salvo redondeo, son casos límite, e impiden que la demostración llegue más lejos.
proof-lower-than-formula = La cota más alta sale de una fórmula para toda trayectoria de billar, y no forma parte de esta demostración.
proof-best-is-measured = Que la mejor trayectoria recubre se mide en coma flotante. Esto va más allá del artículo.
notice-proving-cancelled = Se detuvo la demostración.
notice-proved = La cota inferior { $length } está demostrada para { $blade }. El verificador aceptó los { $points } puntos de la demostración.
notice-how-to-verify = La orden "billiard-mower verify" la comprueba.
dialog-title-save-proof = Guardar la demostración
search-button-prove-the-bound = Demostrar la cota
search-button-prove = Demostrar
search-button-save-the-proof = Guardar la demostración…
search-button-proof = Guardar…

## Lessons: a student's work

noun-progress = estado
work-not-yet = Todavía no
work-solved = Resuelto
work-shown = Solución mostrada
work-score = Ejercicios resueltos: { $solved } de { $count }.
work-not-kept = Tu trabajo no se puede conservar aquí. Guárdalo como PDF antes de salir.
present-met-after-showing = Es correcto, pero antes se mostró la solución.
notice-refused-and-dropped = No se hizo nada. { $reason } Se ha restaurado el valor anterior.
work-name = Tu nombre (opcional)
work-name-by-hand = El PDF no tiene una fuente para este nombre, así que lleva una línea para escribirlo a mano.
work-file-name = Mi trabajo
work-save = Guardar mi trabajo
work-save-help = Guarda un PDF para que lo entregues. No se envía nada a ningún sitio.
work-may-be-erased = El navegador puede borrar el trabajo que conserva: Safari lo hace tras una semana, o antes dentro de otro sitio. Guarda el PDF antes de salir.
work-step-with-state = { $title }: { $state }
work-start-again = Empezar de nuevo…
work-start-again-question = Esto borra todo el trabajo de esta lección que se conserva aquí.
work-erase = Borrar
work-show-question = Tu trabajo dirá entonces que se mostró la solución, y no que resolviste este ejercicio.
work-keep-trying = Seguir intentando
work-show-solution = Ver la solución
dialog-title-work = Tu trabajo
dialog-title-steps = Pasos
dialog-title-show-solution = ¿Mostrar la solución?
work-answer-shown = Respuesta mostrada
work-answer-not-shown = Respuesta no mostrada
work-record-name = Trabajo de { $name }.
work-record-caveat = Este es un registro de práctica, hecho en el dispositivo del estudiante. No es un examen.
lesson-untitled = Lección
lesson-key-title = { $title }: soluciones

## Languages

translation-syntax = esto no es Fluent válido; revisa las llaves, el signo = y la sangría
translation-malformed = { $id } tiene una fórmula sin el $$ final, o llaves alrededor de algo que no es un argumento
translation-twice = { $id } aparece dos veces
translation-unknown-id = el programa no tiene ningún mensaje llamado { $id }
translation-unknown-argument = { $id } no tiene ningún argumento llamado { $name }
translation-dropped-argument = a { $id } le falta el argumento { $name }; cópialo del inglés
translation-unknown-formula = la fórmula { $formula } no es del programa; cópiala del inglés
noun-language = idioma
language-label-en = English
language-label-th = ไทย
language-label-es = Español
language-label-de = Deutsch
translation-not-utf8 = una traducción debe guardarse en UTF-8
notice-translation-opened = Probando esta traducción. Mensajes que contiene: { $count }. Mensajes que faltan: { $missing }.
translation-too-large = una traducción puede ocupar como máximo 2 MB
menu-language = Idioma (Language)

## Spoken: formulas

spoken-covering-radius = el radio de recubrimiento
spoken-fractional-part = la parte fraccionaria de p por a
spoken-in-braces = p a entre llaves
spoken-max = el máximo de
spoken-min = el mínimo de
spoken-equals = es igual a
spoken-about = es aproximadamente
spoken-not-equal = es distinto de
spoken-less = es menor que
spoken-greater = es mayor que
spoken-at-most = es menor o igual que
spoken-at-least = es mayor o igual que
spoken-plus = más
spoken-minus = menos
spoken-times = por
spoken-over = entre
spoken-root = la raíz cuadrada de
spoken-degrees = grados
spoken-sub = sub
spoken-power = elevado a
spoken-open = abre paréntesis
spoken-close = cierra paréntesis
spoken-bar = barra
spoken-squared = al cuadrado

## Spoken: pictures

describe-no-gaps = No se ve ningún hueco.
describe-specks = Los huecos son motas diminutas.
describe-very-small-gaps = Los huecos son muy pequeños.
describe-small-gaps = Los huecos son pequeños.
describe-medium-gaps = Los huecos son medianos.
describe-large-gaps = Los huecos son grandes.
describe-mostly-gaps = La mayor parte del césped queda sin cortar.
describe-shrinking = Se están encogiendo.
describe-growing = Están creciendo.
describe-steady = Apenas han cambiado.
describe-lawn = El césped visto desde arriba. La trayectoria sale del inicio y rebota de lado a lado, en dos familias de rectas paralelas. La hierba alejada de todas ellas queda en forma de huecos.
describe-mowing = El césped visto desde arriba, con la cuchilla redonda en un punto de su recorrido. Tras ella queda un rastro cortado tan ancho como la cuchilla.
describe-construction = El césped, dividido en una cuadrícula de celdas iguales. Una celda contiene un paralelogramo, que se refleja en las vecinas hasta formar toda la órbita.
describe-unfolding = Dos imágenes. En la primera, un rayo recto cruza una cuadrícula de céspedes reflejados. En la segunda, el mismo rayo se pliega en un solo césped como una trayectoria que rebota.
describe-symmetry = El lado inferior, dividido en tramos iguales con un rebote en cada uno. Debajo, los segmentos de rebotes vecinos cierran un paralelogramo.
describe-cell = Una celda de la cuadrícula, con el paralelogramo $PQRS$ que la órbita forma en ella. Hay perpendiculares a los lados $PS$ y $PQ$ desde las dos esquinas inferiores $A$ y $B$ y desde el centro de la celda.
describe-torus = Cuatro céspedes reflejados, unidos en un toro. La trayectoria lo cruza como una sola recta, que se ve como hebras paralelas igualmente espaciadas.
describe-shortest = Una recta numérica con la cota marcada. Debajo hay céspedes pequeños, uno por cada recubrimiento periódico más corto.
describe-any-path = Un césped con la mejor trayectoria, y barras que comparan su longitud con otras cuatro.
describe-map = Una gráfica con la dirección en horizontal y el inicio en vertical, coloreada según la longitud necesaria para terminar. En las bandas verticales de las pendientes simples, la mayoría de las trayectorias no terminan dentro del límite. Las trayectorias más cortas son franjas finas e inclinadas.
describe-slopes = Una red de puntos, uno por pendiente, con $q$ en horizontal y $p$ en vertical. Una curva alrededor del origen separa las pendientes demasiado cortas de las que pueden recubrir.
describe-length = Una gráfica de la longitud frente al radio de la cuchilla. El recubrimiento periódico más corto baja a saltos al crecer la cuchilla, y queda por encima de una cota suave.
describe-length-with-any = Una gráfica de la longitud frente al radio de la cuchilla, para el recubrimiento periódico más corto, la trayectoria de billar más corta desde un lado, una cota inferior y las filas paralelas.
describe-radius = Una gráfica del radio de recubrimiento frente al inicio. Es un zigzag de dientes iguales, con una línea horizontal para la cuchilla.
describe-area = Una gráfica del área sin cortar frente al radio de la cuchilla. La curva baja desde todo el césped hasta cero.
describe-finish = Una gráfica del radio de recubrimiento frente a la distancia recorrida. La curva baja a saltos, y una línea horizontal marca la cuchilla.
