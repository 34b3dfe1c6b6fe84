### Thai. This translation is machine-made, and has not been reviewed by a native speaker.
### See docs/translating.md, and the comments in en.ftl.
###
### Glossary
### lawn: สนาม; blade: ใบมีด; path: เส้นทาง; orbit: วงโคจร; bounce: การสะท้อน; segment of a path: ท่อน; slope: ความชัน;
### start: จุดเริ่ม; heading: มุมออก; covering radius: รัศมีปกคลุม; periodic cover: การปกคลุมแบบคาบ;
### worst-case point: จุดไกลสุด; tie: กรณีพอดี; gap: ช่องว่าง; cell: เซลล์; unfolding: การคลี่;
### coprime: เฉพาะสัมพัทธ์; lower bound: ขอบเขตล่าง; proof: บทพิสูจน์; step: ขั้น; slider: แถบเลื่อน; fractional part: ส่วนทศนิยม.

## Joining

sentence = { $clause }
two-sentences = { $first } { $second }
list-comma = { $first }, { $second }
list-semicolon = { $first }; { $second }
list-and = { $first } และ { $last }

## Errors: where and what

error-at-line = บรรทัด { $line }: { $error }
error-in-step = ขั้น { $step }: { $error }
error-opening = เปิด { $path } ไม่ได้: { $error }
error-writing = เขียน { $path } ไม่ได้: { $error }

## Errors: numbers and settings

value-refused = { $name } เป็น { $text } ไม่ได้: { $reason }
value-out-of-range = ต้องอยู่ระหว่าง { $min } กับ { $max }
number-ambiguous-point = กำกวม เพราะจุดอาจคั่นหลักพันหรือทศนิยมก็ได้ ให้เขียนหลักพันเป็น 1000 และทศนิยมเป็น 1.5
value-not-whole = ต้องเป็นจำนวนเต็มตั้งแต่ { $min } ถึง { $max }
number-divides-by-zero = มีการหารด้วยศูนย์
number-not-finite = ต้องเป็นจำนวนจำกัด
number-too-long = จำนวนมีได้ไม่เกิน 200 อักขระ
number-not-rational = ต้องเป็นทศนิยมหรือเศษส่วน เช่น 0.25 หรือ 1/3
number-too-long-to-save = ถ้าเขียนค่าแม่นตรงจะยาวเกิน 200 อักขระ โปรดปัดเศษ
number-stray-character = { $character } ไม่ใช่ส่วนของจำนวน ให้เขียนจำนวน เช่น 3, 0.25 หรือ 1/3
number-raised-dot = จุดกลางบรรทัดอาจเป็นจุดทศนิยมหรือการคูณ ให้เขียน . หรือ *
number-empty = ยังว่างอยู่ ให้เขียนจำนวน เช่น 3, 0.25 หรือ 1/3
number-unreadable = อ่านเป็นจำนวนเดียวไม่ได้ ให้เขียนจำนวน เช่น 3, 0.25 หรือ 1/3
number-ambiguous-comma = กำกวม เพราะจุลภาคอาจคั่นหลักพันหรือทศนิยมก็ได้ ให้เขียนหลักพันเป็น 1000 และทศนิยมเป็น 1.5
number-ambiguous-space = กำกวม เพราะมีเว้นวรรคระหว่างตัวเลข ให้เขียนจำนวนเดียวโดยไม่เว้นวรรค
number-ambiguous-fraction = ไม่ชัดเจนว่าส่วนใดเป็นตัวส่วน ให้ใช้วงเล็บ เช่น 1/(2√89)
number-bad-root = ค่าในรากต้องเป็นทศนิยมหรือเศษส่วนที่ไม่ติดลบ
number-unclosed-bracket = มีวงเล็บที่ยังไม่ปิด
number-two-decimal-marks = มีเครื่องหมายทศนิยมมากกว่าหนึ่งตัว ไม่ต้องใส่ตัวคั่นหลักพัน
number-bad-power = ยกกำลังได้เฉพาะ 10 เช่น 2*10^-3
number-empty-exponent = เลขชี้กำลังไม่มีตัวเลข ให้เขียนแบบ 2e-2
number-large-exponent = เลขชี้กำลังต้องอยู่ในช่วง ±200
name-lawn = สนาม
name-lawn-width = ความกว้างของสนาม
lawn-width-missing = ไม่มีความกว้าง ให้เขียนแบบ 12 x 8 m
name-lawn-height = ความสูงของสนาม
lawn-height-missing = ไม่มีความสูง ให้เขียนแบบ 12 x 8 m
lawn-has-no-unit = สนามไม่มีหน่วยให้แปลงไป โปรดกำหนดหน่วยให้สนาม เช่น 12 x 8 m
lawn-side-not-positive = แต่ละด้านต้องมากกว่า 0
lawn-side-out-of-range = แต่ละด้านต้องอยู่ระหว่าง 0.001 กับ 1 000 000
lawn-too-oblong = ด้านหนึ่งยาวได้ไม่เกิน 100 เท่าของอีกด้าน
lawn-side-too-precise = ด้านหนึ่งมีตัวเลขมากเกินไป ให้ปัดเหลือ 15 หลัก
lawn-needs-two-sides = ต้องมีความกว้างและความสูง เช่น 12x8 หรือ 12 x 8 m
radius-not-positive = ต้องมากกว่า 0 เช่น 0.06
radius-out-of-range = ต้องอยู่ระหว่างประมาณ 1e-300 กับ 1e300
start-out-of-range = ต้องมากกว่า 0 และน้อยกว่า 1 เช่น 0.25 หรือ 1/3
slope-both-zero = $p$ และ $q$ เป็น 0 พร้อมกันไม่ได้ ให้ใช้ 1/0 สำหรับเส้นทางแนวตั้ง หรือ 0/1 สำหรับแนวนอน
slope-too-large = ความชันเป็น { $slope } ไม่ได้: $p$ และ $q$ ต้องไม่เกิน 1 000 000 000
name-slope = ความชัน
slope-unknown-word = ให้เขียนความชัน เช่น 8/5, 1.6, sqrt(2), phi, pi หรือ e
slope-negative = ต้องไม่ติดลบ ความชันลบเป็นเพียงภาพสะท้อนของความชันบวก
slope-terms-too-large = เมื่อเขียนเป็นเศษส่วน ตัวเศษและตัวส่วนต้องไม่เกิน 1 000 000 000
unit-unknown = { $word } ไม่ใช่หน่วย ให้ใช้ mm, cm, m, in, ft หรือ yd
unit-second-part-too-large = ส่วนที่สองต้องน้อยกว่าหนึ่งหน่วยของส่วนแรก เช่น 25 ft 6 in
unit-missing = จำนวนสุดท้ายต้องมีหน่วยด้วย เช่น 25 ft 6 in
shortest-needs-radius = การหาการปกคลุมแบบคาบที่สั้นที่สุดต้องใช้ $r$ อย่างน้อย 1e-9
shortest-needs-radius-on-square = การหาการปกคลุมแบบคาบที่สั้นที่สุดต้องใช้ $r$ อย่างน้อย 1e-9 เท่าของด้านสนาม
shortest-needs-radius-on-rectangle = การหาการปกคลุมแบบคาบที่สั้นที่สุดต้องใช้ $r$ อย่างน้อย 1e-6 เท่าของด้านยาวของสนาม
name-zoom-coordinate = พิกัดของการซูม
zoom-needs-four-numbers = ต้องมีสี่จำนวน X0 Y0 X1 Y1 เช่น 0 0 0.5 0.5 หรือคำว่า worst
zoom-too-narrow = X1 ต้องมากกว่า X0 และ Y1 ต้องมากกว่า Y0 อย่างน้อย 1e-9
zoom-no-worst-points = มีเพียงมุมมอง lawn และ mowing ที่แสดงจุดไกลสุด
zoom-path-too-long = เส้นทางยาวเกินจะวัดได้ จึงไม่ทราบจุดไกลสุด ให้หยุดที่ 10000 ท่อน
setting-length-negative = ต้องไม่ติดลบ ให้เขียน all เพื่อใช้ทั้งเส้นทาง
setting-gap-out-of-range = ต้องอยู่ระหว่าง 0.0001% กับ 50% เช่น 1%
setting-size-out-of-range = ต้องอยู่ระหว่าง 1 กับ 500 cm
setting-font-size-out-of-range = ต้องเป็นขนาดตั้งแต่ 4 ถึง 144 พอยต์ เช่น 9pt
setting-caption-too-long = คำบรรยายภาพมีได้ไม่เกิน 1000 อักขระ
setting-caption-control-character = คำบรรยายภาพมีอักขระควบคุม { $character } ไม่ได้
setting-not-a-switch = ต้องเป็น true หรือ false
choice-misspelt = ไม่มี{ $noun } { $text } (หมายถึง { $meant } หรือไม่) ให้เลือกจาก { $choices }
choice-unknown = ไม่มี{ $noun } { $text } ให้เลือกจาก { $choices }
noun-style = สไตล์
noun-magnifier-setting = ค่าตั้งแว่นขยาย
noun-layout = เค้าโครง
noun-paper = กระดาษ
noun-animation = ภาพเคลื่อนไหว
noun-layer = ชั้น
noun-color = สี
noun-varied-key = คีย์สำหรับ vary
noun-text = ข้อความ
noun-slider = แถบเลื่อน
noun-goal = เป้าหมาย
noun-view = มุมมอง
key-unknown = ไม่มีค่าตั้ง { $key } คีย์ที่ใช้ได้คือ { $keys }
key-misspelt = ไม่มีค่าตั้ง { $key } หมายถึง "{ $meant }" หรือไม่
beside-not-a-pair = beside เป็น { $text } ไม่ได้: ต้องอยู่ในรูป คีย์=ค่า เช่น a=1/16
beside-error = ในภาพที่สอง: { $error }
beside-key-shared = beside ไม่มีคีย์ { $key } เพราะทั้งสองภาพใช้ค่านี้ร่วมกัน ค่าที่ต่างกันได้คือ { $keys }
beside-key-misspelt = beside ไม่มีคีย์ { $key } หมายถึง "{ $meant }" หรือไม่
beside-key-unknown = beside ไม่มีคีย์ { $key } คีย์ที่ใช้ได้คือ { $keys }
color-not-a-pair = color เป็น { $text } ไม่ได้: ต้องมีชื่อและรหัสฐานสิบหก เช่น missed=#D55E00
color-not-a-code = สี { $name } เป็น { $text } ไม่ได้: ต้องเป็นรหัสฐานสิบหก เช่น #D55E00
mark-error = ในเครื่องหมาย { $mark }: { $error }
mark-bad-form = เครื่องหมายคือจุดหรือเซลล์ ตามด้วยทวิภาคก่อนป้าย เช่น "0.5 0.6: ช่องว่าง" หรือ "cell 3 2"
mark-cell-needs-lawn = ทำเครื่องหมายเซลล์ได้เฉพาะในมุมมอง lawn, mowing และ construction
mark-too-many = เอกสารมีเครื่องหมายได้ไม่เกิน { $limit } อัน
vary-not-a-list = vary เป็น { $text } ไม่ได้: ต้องมีคีย์และค่าต่าง ๆ เช่น a=0.02; 1/32; 1/16
vary-too-few-values = ตารางภาพต้องมีค่าของ { $key } อย่างน้อยสองค่า คั่นด้วยอัฒภาค
vary-too-many-keys = ตารางภาพเปลี่ยนค่าได้ไม่เกินสองอย่าง: อย่างหนึ่งสำหรับคอลัมน์ อีกอย่างสำหรับแถว
vary-keys-clash = ตารางภาพเปลี่ยนทั้ง { $one } และ { $other } ไม่ได้ เพราะกำหนดสิ่งเดียวกัน
vary-too-many-cases = ตารางภาพจะมี { $count } ภาพ แต่มีได้ไม่เกิน { $limit } ภาพ
vary-with-second-panel = ตารางภาพ (vary) มีแผงที่สอง (beside) ไม่ได้ ให้เอาอย่างใดอย่างหนึ่งออก
vary-error = ในตารางภาพ: { $error }
heading-out-of-range = ต้องอยู่ระหว่าง 0 ถึง 90 องศาจากด้านล่าง ทิศอื่นเป็นเพียงภาพสะท้อนของทิศเหล่านี้
heading-nearly-straight = ต้องเป็น 0 หรือ 90 พอดี หรือห่างจากทั้งสองค่าอย่างน้อย 0.00001 องศา
heading-too-precise = มีทศนิยมได้ไม่เกิน 15 ตำแหน่ง
start-off-side = ระยะต้องมากกว่า 0 และน้อยกว่าความยาวด้าน คือ { $length } { $unit }

## Errors: files and links

file-newer-version = เอกสารนี้เป็นรุ่น { $version } จาก billiard-mower ที่ใหม่กว่า โปรแกรมนี้อ่านได้ถึงรุ่น { $supported } โปรดอัปเกรดเพื่อเปิดไฟล์
file-open-elsewhere = มีโปรแกรมอื่นเปิดไฟล์นี้อยู่ ให้ปิดไฟล์ในโปรแกรมนั้น หรือเลือกชื่ออื่น
file-not-found = ไม่มีไฟล์หรือโฟลเดอร์นี้
file-permission-denied = ไม่มีสิทธิ์เข้าถึง
file-folder-read-only = โฟลเดอร์นี้อ่านได้อย่างเดียว
file-disk-full = ดิสก์เต็ม
file-is-folder = นี่เป็นโฟลเดอร์
file-link-loop = ลิงก์สัญลักษณ์วนเป็นวง
file-needs-name = นี่เป็นโฟลเดอร์ โปรดระบุชื่อไฟล์
file-is-device = นี่เป็นโฟลเดอร์หรืออุปกรณ์ โปรดระบุชื่อไฟล์
file-read-only = ไฟล์นี้อ่านได้อย่างเดียว
file-empty = ไม่มีค่าตั้งใดเลย เอกสารต้องขึ้นต้นด้วย version = 1
file-title-without-steps = มีเพียงบทเรียนที่มี title และต้องมี [[step]] อย่างน้อยหนึ่งขั้น ส่วนรูปใช้ caption
file-only-translation = ไฟล์นี้มีเพียงข้อความแปลของบทเรียนที่มากับโปรแกรม ไม่มีภาพ ให้เปิดบทเรียนนั้นจากคลังตัวอย่าง หรือเรียกด้วยชื่อ เช่น "export exercises --language th"
file-bad-encoding = เป็นข้อความ { $encoding } ที่เสียหาย ให้บันทึกใหม่เป็น UTF-8
file-unknown-format = ไม่ใช่เอกสาร TOML แบบ UTF-8 หรือ UTF-16 และไม่ใช่รูป PNG หรือ SVG
file-figure-without-document = ไฟล์ { $format } นี้ไม่มีเอกสารของ billiard-mower อยู่ข้างใน
file-figure-damaged = ไฟล์ { $format } นี้เสียหาย ({ $cause })
file-svg-cut-off = ไฟล์ SVG นี้เสียหาย: ไฟล์จบลงกลางเอกสาร
link-damaged = ลิงก์เสียหายหรือไม่ครบ: { $cause }
link-bad-escape = { $part } มี % ที่ไม่มีตัวเลขสองหลักตามหลัง ให้เขียนเครื่องหมายร้อยละเป็น %25
link-not-utf8 = { $part } ไม่ใช่ UTF-8
link-no-settings = { $link } ไม่มี #
link-no-value = { $part } ไม่มีค่า
link-key-twice = กำหนด { $key } ไว้สองครั้ง
file-figure-too-large = รูปมีขนาดได้ไม่เกิน 256 MB แต่ไฟล์นี้ใหญ่กว่านั้น
file-doubtful-line-break = มีสูตรที่ขึ้นบรรทัดใหม่ตรงที่อาจหมายถึง { $command } ถ้าใช่ ให้เขียน \{ $command } หรือใส่ข้อความในอัญประกาศเดี่ยว
file-format-without-document = ไฟล์ { $format } ไม่มีเอกสารอยู่ข้างใน ให้เปิดไฟล์ TOML, PNG หรือ SVG
file-error-in-assumed-encoding = { $error } (ไฟล์ไม่ใช่ UTF-8 จึงอ่านเป็น Windows-1252 ถ้าไม่ถูกต้อง ให้บันทึกเป็น UTF-8)
file-check-caption = โปรดตรวจคำบรรยายภาพ: ไฟล์ไม่ใช่ UTF-8 จึงอ่านเป็น Windows-1252 ถ้าไม่ถูกต้อง ให้บันทึกเป็น UTF-8
file-check-texts = โปรดตรวจข้อความ: ไฟล์ไม่ใช่ UTF-8 จึงอ่านเป็น Windows-1252 ถ้าไม่ถูกต้อง ให้บันทึกเป็น UTF-8
file-too-large = เอกสารมีขนาดได้ไม่เกิน 1 MB และบทเรียนไม่เกิน 8 MB แต่ไฟล์นี้ใหญ่กว่านั้น
file-too-many-steps = บทเรียนมีได้ไม่เกิน 200 ขั้น ให้แบ่งบทเรียนนี้เป็นสองส่วน
file-bad-toml = { $cause } แต่ละบรรทัดควรเขียนแบบ a = "1/3"
file-bad-step = แต่ละขั้นต้องเริ่มด้วยบรรทัด [[step]]
key-outside-step = ไม่มีค่าตั้ง { $key } ตรงนี้ ค่านี้ต้องอยู่ใต้บรรทัด [[step]]
file-bad-value = { $key } ต้องเป็นจำนวน ข้อความ หรือรายการธรรมดา
file-key-twice = กำหนด { $key } ไว้สองครั้ง ให้เหลือไว้บรรทัดเดียว
page-not-ours = ไม่ใช่หน้าเว็บของโปรแกรมนี้ หรือไฟล์ไม่ครบ
page-too-old = หน้าเว็บนั้นเก่าเกินจะแสดงขั้น { $step } ได้ ให้ใช้หน้าเว็บของรุ่นนี้
page-missing = ยังไม่ได้ติดตั้งหน้าเว็บเปล่า ไฟล์นี้มากับ .deb และ zip และสร้างได้ด้วย "packaging/build web" ให้ตั้ง BILLIARD_MOWER_PAGE ชี้ไปที่ billiard-mower.html นั้น
dialog-empty-page = หน้าเว็บเปล่า

## Errors: captions and the texts of a lesson

name-title = หัวข้อ
name-note = คำอธิบาย
name-question = คำถาม
name-answer = คำตอบ
text-too-long = { $name }มีได้ไม่เกิน { $limit } อักขระ
text-control-character = { $name }มีอักขระควบคุม { $character } ไม่ได้ แบ็กสแลชในอัญประกาศคู่จะกลายเป็นอักขระควบคุม จึงควรเขียนแบ็กสแลชสองตัว หรือใช้อัญประกาศเดี่ยว
text-mistake = { $name }มีข้อผิดพลาดในบรรทัด { $line } อักขระที่ { $column }: { $cause }
formula-empty = สูตรว่างเปล่า
formula-fault = { $cause } ใน { $formula }
name-caption = คำบรรยายภาพ
name-label = ป้าย
formula-unclosed-dollar = { $opening } นี้ยังไม่ได้ปิด ให้เขียนเครื่องหมายดอลลาร์เป็น \$$
formula-unclosed = { $opening } นี้ยังไม่ได้ปิด ให้จบสูตรด้วย { $closing }
formula-unknown-character = ในสูตรใช้ { $character } ไม่ได้ ให้ย้ายไปไว้นอกเครื่องหมาย $$
formula-too-large = สูตรใหญ่เกินไปสำหรับคำบรรยายภาพ
font-missing-on-web = ไม่มีแบบอักษรที่แสดง { $characters } ได้ หน้าเว็บมีเพียงแบบอักษรของตัวเอง ให้ใช้โปรแกรมบนเดสก์ท็อปหรือแก้ข้อความ
font-missing = ไม่มีแบบอักษรที่แสดง { $characters } ได้ ให้ติดตั้งแบบอักษรที่มีอักขระนี้ เช่น แบบอักษร Noto (บน Debian คือ fonts-noto-core และ fonts-noto-cjk ส่วนอีโมจิใช้ fonts-symbola) หรือแก้ข้อความ
name-lesson-title = ชื่อบทเรียน
name-step = ขั้นที่ { $number }

## Errors and notes: exporting

export-unknown-format = ไม่ทราบรูปแบบไฟล์ของ { $path }: ชื่อต้องลงท้ายด้วย .png, .svg, .pdf, .tex, .gif, .csv หรือ .toml
export-no-numbers = มุมมองนี้ไม่มีตัวเลขสำหรับไฟล์ CSV มุมมองที่มีตัวเลขคือ { $views }
export-numbers-need-fraction = กราฟนี้มีตัวเลขเฉพาะเมื่อความชันเป็นเศษส่วน
export-zoom-has-no-numbers = บริเวณที่ซูมอยู่นอกกราฟ จึงไม่มีตัวเลข
export-too-many-rows = ไฟล์จะมี { $rows } แถว แต่มีได้ไม่เกิน { $max } แถว โปรดเลือกขนาดที่เล็กลง
export-numbers-of-one-panel = ตัวเลขมาจากแผงแรกที่มีตัวเลข: { $view }
export-numbers-without-grid = ตัวเลขเป็นของค่าที่ตั้งอยู่ ไม่ใช่ของกรณีต่าง ๆ ในตารางภาพ
export-too-narrow = ภาพจะกว้าง { $width } พิกเซล แต่ต้องกว้างอย่างน้อย 16 ให้เลือกขนาดใหญ่ขึ้นหรือ dpi สูงขึ้น
export-too-large = ภาพจะมีขนาด { $width } × { $height } พิกเซล แต่แต่ละด้านต้องไม่เกิน 16 384 ให้เลือกขนาดเล็กลง
export-too-tall = รูปจะสูงเกิน 1024 เท่าของความกว้าง ให้เลือกช่วงซูมที่กว้างขึ้น
export-page-too-large = หน้ากระดาษแต่ละด้านต้องไม่เกิน 508 cm ให้เลือกขนาดเล็กลงหรือ dpi สูงขึ้น
export-gif-opaque = ไฟล์ GIF จะไม่โปร่งใส
export-type-too-small = รูปเล็กเกินไปสำหรับตัวอักษรขนาด { $wanted } pt บางส่วนจึงมีขนาดเพียง { $actual } pt
note-labels-left-out = ป้ายบางป้ายไม่มีที่พอในขนาดนี้ จึงไม่ได้แสดง
mark-with-label = { $spot } (“{ $label }”)
describe-mark = ทำเครื่องหมายไว้ที่ { $mark }
note-mark-has-no-cell = ไม่มีเซลล์ { $mark } ที่ทำเครื่องหมายไว้ เมื่อใช้ความชันนี้
note-mark-outside = เครื่องหมายที่ { $mark } อยู่นอกภาพ
note-mark-under-inset = แว่นขยายบังเครื่องหมายที่ { $mark }
case-whole-path = ทั้งเส้นทาง
case-covered = ตัดได้ทั่ว
case-missed = เหลือ { $share }
case-tie = พอดีขอบ: ยังไม่ทั่ว
case-undecided = ตัดสินไม่ได้
cases-headline = เทียบกัน { $count } กรณี
cases-none-mown = ยังเหลือหญ้าทั้ง { $count } กรณี
cases-all-mown = ตัดหญ้าได้ทั่วทั้ง { $count } กรณี
cases-some-mown = ตัดหญ้าได้ทั่ว { $mown } จาก { $count } กรณี
cases-parameters = ทุกกรณีใช้ { $shared }
cases-hint = แถบเลื่อนเปลี่ยนค่าที่ทุกกรณีใช้ร่วมกัน เอาตารางภาพออกเพื่อกลับไปใช้ภาพเดียว
describe-cases = มีหนึ่งภาพต่อหนึ่งกรณี: { $cases }
export-gif-without-search = การค้นหาทุกเฟรมจะใช้เวลานานเกินไป จึงแสดงการปกคลุมแบบคาบแทน
export-pdf-failed = สร้าง PDF ไม่ได้: { $cause }
export-empty-page = หน้ากระดาษไม่มีพื้นที่
export-one-file-left = { $path } ไม่ได้อยู่ในการส่งออกครั้งนี้ จึงคงไว้ตามเดิม
export-files-left = มี { $count } ไฟล์ ตั้งแต่ { $first } ถึง { $last } ที่ไม่ได้อยู่ในการส่งออกครั้งนี้ จึงคงไว้ตามเดิม
export-note-on-step = ขั้น { $step }: { $note }

## Errors: the system

system-no-state-folder = ไม่มีโฟลเดอร์สำหรับเก็บสถานะ
system-not-a-file = นี่ไม่ใช่ไฟล์
system-no-file-dialog = เครื่องนี้ไม่มีหน้าต่างเลือกไฟล์ ให้พิมพ์ที่อยู่ไฟล์ หรือติดตั้ง desktop portal หรือ zenity
system-job-stopped = งานหยุดลงโดยไม่คาดคิด
system-clipboard-busy = ไม่ได้คัดลอก เพราะโปรแกรมอื่นกำลังใช้คลิปบอร์ด ให้ส่งออกเป็น PNG แทน
system-clipboard-without-images = ไม่ได้คัดลอก เพราะคลิปบอร์ดของเดสก์ท็อปนี้ไม่รับภาพจากโปรแกรม ให้ส่งออกเป็น PNG แทน
system-browser-refused = เบราว์เซอร์ปฏิเสธ
system-no-screenshot = จับภาพหน้าต่างไม่ได้
system-image-too-large-to-copy = ภาพใหญ่เกินไปสำหรับคลิปบอร์ด ให้ส่งออกหรือเลือกขนาดเล็กลง
count-steps = { $count } ขั้น

## Numbers

length-with-unit = { $length }{ "\u202F" }{ $unit }
number-about = ประมาณ { $number }
percent-nearly-all = มากกว่า 99.9%
percent = { $number }%
percent-nearly-none = น้อยกว่า 0.00001%
radius-measured = { $radius } (เชิงตัวเลข)
radius-between = ค่าระหว่าง { $low } กับ { $high }
radius-unknown = ไม่ทราบ

## The verdict

verdict-measuring = กำลังวัด…
verdict-measuring-detail = เส้นทางมี { $segments } ท่อน
verdict-covered = ตัดหญ้าได้ทั่วทั้งสนาม
verdict-corner = เส้นทางชนมุม
verdict-undecided = เส้นทางยาวเกินกว่าจะตัดสินได้
verdict-partly-measured = วัดเพียง { $limit } ท่อน รัศมีปกคลุมคือ { $radius }
verdict-radius-enough = รัศมีใบมีดที่มากกว่า { $radius } ใช้ได้ทั้งหมด
verdict-radius-needed = รัศมีใบมีดต้องมากกว่า { $radius }
percent-unknown = บางส่วน
verdict-missed-when-cut = เมื่อเส้นทางหยุด ยังเหลือหญ้า { $share } ของสนาม
verdict-missed-so-far = หลังผ่านไป { $segments } ท่อน ยังเหลือหญ้า { $share } ของสนาม
verdict-missed = ยังเหลือหญ้า { $share } ของสนาม
verdict-tie-points = กรณีพอดี: เหลือเพียง { $points } จุดที่ตัดไม่ถึง
verdict-tie-edges =
    { $edges ->
        [1] กรณีพอดี: เหลือเพียงขอบด้านไกลสุดที่ตัดไม่ถึง
       *[other] กรณีพอดี: เหลือเพียงขอบสองด้านที่ตัดไม่ถึง
    }
verdict-tie = กรณีพอดี: เหลือเพียงจุดไกลสุดที่ตัดไม่ถึง
verdict-tie-measured = พอดีถึงทศนิยม 12 ตำแหน่ง: เหลือเพียงจุดไกลสุดที่ตัดไม่ถึง
verdict-tie-measured-on-rectangle = พอดีถึง $10⁻¹²$ ของขนาดสนาม: เหลือเพียงจุดไกลสุดที่ตัดไม่ถึง
extent-in-segment = ในท่อนที่ { $segments }
extent-after-segments = หลังผ่านไป { $segments } ท่อน
ending-in-corner = จุดเริ่มเอกฐาน: $pa$ เป็นจำนวนเต็ม เส้นทางจึงหยุดที่มุม { $corner } { $extent }
ending-at-length = เส้นทางหยุดที่ความยาว { $length } { $extent }
ending-never-closes = ความชันนี้ไม่มีวันวนครบรอบ เส้นทางหยุด{ $extent }
ending-cut = เส้นทางหยุด{ $extent }
reading-distance =
    { $is_mown ->
        [yes] { $point } ห่างจากเส้นทาง { $distance }: ตัดแล้ว
       *[no] { $point } ห่างจากเส้นทาง { $distance }: ตัดไม่ถึง
    }
reading-worst-point = จุดไกลสุด { $point }
answers-hidden = ซ่อนคำตอบไว้
answers-how-to-show = กด A เพื่อแสดง

## The settings, in captions and tables

parameter-slope = ความชัน{ "\u00A0" }{ $slope }
parameter-lawn = สนาม { $sides }
parameter-slope-on-rectangle = { $slope } นับเป็นความสูงสนามต่อความกว้างสนาม
parameter-path = จุดเริ่ม { $start }, { $slope }
parameter-path-measured = จุดเริ่ม { $start } (ห่างจากมุม { $distance }), { $slope } (มุมออก { $heading })
parameter-stop = หยุดที่ { $length }
parameter-blade = รัศมีใบมีด { $radius }
parameter-reduced = { $typed } วาดเป็น { $reduced }
fact-period = คาบ
fact-segments = จำนวนท่อน
fact-length = ความยาว
fact-start = ระยะจุดเริ่มบนด้าน
fact-heading = มุมออก
fact-bounces-each = ด้านละ { $count }
fact-bounces-top-bottom = การสะท้อน บน/ล่าง
fact-bounces-left-right = การสะท้อน ซ้าย/ขวา
fact-finish = เสร็จที่ระยะ
fact-finish-measuring = กำลังวัด…
fact-finish-too-long = ยาวเกินจะวัดได้
fact-finish-at = { $length } ที่ { $point }
fact-last-point = จุดสุดท้ายที่ตัด
parameter-heading = มุมออก{ "\u00A0" }{ $heading }
parameter-path-with-heading = จุดเริ่ม { $start } (ห่างจากมุม { $distance }), { $heading }

## The shortest periodic covers

shortest-summary = การปกคลุมแบบคาบที่สั้นที่สุดมี { $sum } และยาว { $length }
shortest-one-slope = ความชัน { $slope } ให้การปกคลุมแบบคาบที่สั้นที่สุด
shortest-slopes-tie = มี { $count } ความชันที่ให้การปกคลุมแบบคาบสั้นที่สุดเท่ากัน
shortest-offset = ส่วนทศนิยมของ $pa$
shortest-starts-between = จุดเริ่มจะปกคลุมได้เมื่อ { $offset } มากกว่า { $low } และน้อยกว่า { $high }
shortest-starts-near = จุดเริ่มจะปกคลุมได้เมื่อ { $offset } ห่างจาก $1/2$ น้อยกว่า { $margin }
directions-from-left = เริ่มที่ด้านซ้ายสูงขึ้นมา { $along } วิ่งตรงข้ามสนาม และไปต่อจนได้ระยะ { $length }
directions-from-bottom = เริ่มที่ด้านล่างห่างจากมุม { $along } ออกตัวทำมุม { $heading } กับด้านนั้น และไปต่อจนได้ระยะ { $length }
directions-tolerance = จะปกคลุมได้แน่นอน ถ้าจุดเริ่มคลาดเคลื่อนไม่เกิน { $along } และมุมออกคลาดเคลื่อนไม่เกิน { $heading }
directions-for-slope = สำหรับความชัน { $slope }: { $route }

## The search for the shortest path from a side

search-caveat = ส่วนนี้อยู่นอกเหนือบทความ ขอบเขตล่างคำนวณด้วยจำนวนจุดลอยตัว และยังไม่ได้ตรวจแบบแม่นตรง
search-headline = เส้นทางบิลเลียดที่สั้นที่สุดซึ่งเริ่มจากขอบและปกคลุมสนาม ยาวระหว่าง { $lower } กับ { $upper }
search-any-length-covers = ถ้าเริ่มจากกึ่งกลางด้าน ความยาวใดที่มากกว่า $0$ ก็ตัดได้ทั่ว
search-no-length-needed = ถ้าเริ่มจากกึ่งกลางด้าน ใบมีดนี้ตัดได้ทั่วโดยไม่ต้องเคลื่อนที่
search-best =
    { $is_final ->
        [yes] เส้นทางที่ดีที่สุดที่พบมี $a = { $start }$ และความชัน ${ $slope }$
       *[no] เส้นทางที่ดีที่สุดในตอนนี้มี $a = { $start }$ และความชัน ${ $slope }$
    }
search-best-is-turned = อยู่บนสนามที่หมุนเป็น { $sides }
search-others = เส้นทางอื่นอาจสั้นพอกัน โดยต่างกันไม่เกิน { $percent }%
search-runner-up = มีอีกเส้นทางที่สั้นพอกัน โดยต่างกันไม่เกิน { $percent }%: มี $a = { $start }$ และความชัน ${ $slope }$ บนสนาม { $sides }
search-gap-unknown = ยังไม่มีขอบเขตล่าง
search-gap = เส้นทางที่ดีที่สุดยาวกว่าขอบเขตล่างไม่เกิน { $percent }%
search-running = การค้นหายังไม่จบ { $gap }
search-gave-up = การค้นหาหยุดลงก่อนเสร็จ { $gap } ถ้าให้ค้นนานขึ้นจะไปได้ไกลกว่านี้
search-too-large = เส้นทางมีท่อนมากเกินจะค้นหาได้ ความยาวทั้งสองมาจากการปกคลุมแบบคาบ และจากสูตรสำหรับทุกเส้นทางบิลเลียดเท่านั้น
search-tie = บางเส้นทางใกล้กรณีพอดีจนอยู่ในระดับการปัดเศษ ขอบเขตนี้ไม่นับเส้นทางที่ปกคลุมโดยเหลือเผื่อน้อยกว่า { $margin }
baseline-periodic = การปกคลุมแบบคาบที่สั้นที่สุด
baseline-periodic-finish = เส้นทางเดียวกัน หยุดเมื่อตัดเสร็จ
baseline-rows = แถวขนาน
baseline-billiard-bound = ขอบเขตล่างของทุกเส้นทางบิลเลียด
baseline-any-shape = ขอบเขตล่างของเส้นทางรูปใดก็ได้

## The covering radius and the length

theorem-periodic = สนามถูกปกคลุมก็ต่อเมื่อ $r > r_cov$
theorem-fractional-part = โดยที่ ${ "{pa}" }$ คือส่วนทศนิยมของ $pa$
theorem-straight = เส้นทางที่วิ่งตรงข้ามสนามจะปกคลุมสนามก็ต่อเมื่อ $r$ มากกว่าระยะจากเส้นทางถึงด้านที่ไกลกว่า
theorem-singular = สูตรในบทความใช้กับเส้นทางที่หยุดที่มุมไม่ได้
theorem-singular-exact = ค่า $r_cov$ หาได้จากช่องว่างระหว่างท่อนต่าง ๆ ของเส้นทาง
theorem-singular-measured = ค่า $r_cov$ ได้จากการวัด
theorem-cut = เส้นทางที่หยุดกลางคันไม่มีสูตร
theorem-cut-measured = ค่า $r_cov$ ได้จากการวัด คือระยะที่มากที่สุดจากจุดในสนามถึงเส้นทาง
length-of-orbit = วงโคจรครบรอบหลังสะท้อน $N$ ครั้ง และยาว $L$
length-to-corner = เส้นทางนี้ชนมุมหลังผ่านไป $N$ ท่อน และยาว $L$
length-cut-in-segment = เส้นทางนี้หยุดในท่อนที่ $N$ และยาว $L$
length-cut = เส้นทางนี้หยุดหลังผ่านไป $N$ ท่อน และยาว $L$

## Notes that many views share

note-zoom-in = ซูมเข้าเพื่อดูเพิ่มเติม
note-bounces-crowd = มีที่พอให้แสดงการสะท้อนเพียง { $marked } จาก { $all } ครั้ง
blade-limit = หาการปกคลุมแบบคาบที่สั้นที่สุดได้เฉพาะเมื่อ $r$ มีค่าอย่างน้อย $10⁻⁹$
blade-limit-on-square = หาการปกคลุมแบบคาบที่สั้นที่สุดได้เฉพาะเมื่อ $r$ มีค่าอย่างน้อย $10⁻⁹$ เท่าของด้าน
blade-limit-on-rectangle = หาการปกคลุมแบบคาบที่สั้นที่สุดได้เฉพาะเมื่อ $r$ มีค่าอย่างน้อย $10⁻⁶$ เท่าของด้านยาว
blade-too-small = ใบมีดนี้เล็กเกินไป
note-blade-off-chart = รัศมีใบมีดอยู่สูงเกินกราฟ
note-value-off-chart = ค่าปัจจุบันอยู่นอกกราฟ
note-too-fine = ลวดลายละเอียดเกินจะวาดได้ สนามจึงแสดงเป็นสีเฉลี่ย
note-lines-too-close = เส้นอยู่ชิดกันเกินจะไล่ตามได้
note-lines-too-fine = เส้นถี่เกินจะวาดได้ จึงแสดงเป็นแรเงา
note-grid-too-fine = ไม่แสดงเส้นตารางที่ชิดกันจนมองไม่เห็น
note-cells-too-small = เซลล์เล็กเกินจะใส่ชื่อได้
note-no-grid = เส้นทางนี้ไม่มีตารางเซลล์
note-worst-points-crowd = มีที่พอให้แสดงจุดไกลสุดเพียงบางจุด
note-needs-fraction = มุมมองนี้ต้องใช้ความชัน $p/q$ ที่วนครบรอบ จึงแสดงสนามแทน
note-needs-cells = วงโคจรคาบ 2 ไม่มีเซลล์ จึงใช้มุมมองนี้ไม่ได้ และแสดงสนามแทน
note-no-zoom = มุมมองนี้ซูมไม่ได้ จึงแสดงทั้งภาพ

## Axes

axis-from = { $title } นับจาก { $origin }
axis-scaled = { $title } ในหน่วย { $unit }
axis-with-unit = { $title } ({ $unit })
axis-start = จุดเริ่ม $a$
axis-blade = รัศมีใบมีด $r$
axis-radius = รัศมี
axis-heading = มุมออก (องศา)

## Legends

legend-odd-bounce = การสะท้อนคี่
legend-bounce-in-order = การสะท้อนตามลำดับ
legend-even-bounce = การสะท้อนคู่
legend-blade-radius = รัศมีใบมีด $r$
legend-cells = เซลล์ $W_{ "{i,j}" }$
legend-missed = ตัดไม่ถึง
legend-mown-with-room-to-spare = ตัดแล้วโดยมีระยะเผื่อ
legend-edge-of-the-blades-trail = ขอบของรอยใบมีด
legend-some-worst-points = จุดไกลสุดบางจุดจาก { $count } จุด
legend-all-worst-points = จุดไกลสุด { $count } จุด
legend-worst-case-points = จุดไกลสุด
legend-a-worst-case-point = จุดไกลสุดจุดหนึ่ง
legend-best-path = เส้นทางที่ดีที่สุดที่พบ
legend-where-it-stops = จุดที่หยุด
legend-blades-that-cover = ใบมีดที่ปกคลุมได้
legend-missed-area-numerical = พื้นที่ที่ตัดไม่ถึง (เชิงตัวเลข)
legend-missed-area = พื้นที่ที่ตัดไม่ถึง
legend-covering-radius = รัศมีปกคลุม $r_cov$
legend-this-blade = ใบมีดนี้
legend-orbit = วงโคจร
legend-reflections = ภาพสะท้อน
legend-first-parallelogram = สี่เหลี่ยมด้านขนานรูปแรก
legend-mirror = แกนสะท้อน
legend-newest-copy = สำเนาล่าสุด
legend-all-is-mown = ตัดทั่วแล้ว
legend-radius-so-far = รัศมีปกคลุมจนถึงตอนนี้ $R(L)$
legend-finish = จุดเสร็จ
legend-the-orbit-closes = วงโคจรครบรอบ
legend-it-meets-a-corner = ชนมุม
legend-the-path-is-cut = เส้นทางหยุด
legend-corner-where-it-stops = มุมที่หยุด
legend-mown = ตัดแล้ว
legend-limit-orbit = วงโคจรลิมิต
legend-path = เส้นทาง
legend-start = จุดเริ่ม
legend-not-yet-mown = ยังไม่ได้ตัด
legend-last-point-mown = จุดสุดท้ายที่ตัด
legend-path-so-far = เส้นทางที่ผ่านมา
legend-blade = ใบมีด
legend-singular-start = จุดเริ่มเอกฐาน
legend-corner-not-a-start = มุม ใช้เป็นจุดเริ่มไม่ได้
legend-periodic-starts-that-cover = จุดเริ่มแบบคาบที่ปกคลุมได้
legend-starts-that-cover = จุดเริ่มที่ปกคลุมได้
legend-this-start = จุดเริ่มนี้
legend-its-covering-radius = รัศมีปกคลุมของจุดนี้
legend-the-first-slopes-past-the-bound = ความชันแรกที่พ้นขอบเขต
legend-least-past-bound = $D²$ ที่น้อยที่สุดซึ่งพ้นขอบเขต
legend-first-sum = $M$ คือผลบวกแรกที่พ้นขอบเขต ของกำลังสองสองจำนวนที่เฉพาะสัมพัทธ์กัน
legend-too-short-to-cover = สั้นเกินจะปกคลุมได้
legend-not-a-sum-of-two-coprime-squares = ไม่ใช่ผลบวกของกำลังสองสองจำนวนที่เฉพาะสัมพัทธ์กัน
legend-orbit-from-a-best-start = วงโคจรจากจุดเริ่มที่ดีที่สุด
legend-shortest-periodic-covers = การปกคลุมแบบคาบที่สั้นที่สุด
legend-can-cover = ปกคลุมได้
legend-mirrors = แกนสะท้อน
legend-folds = รอยพับ
legend-within-r = ภายในระยะ $r$
legend-mirror-images = ภาพสะท้อน
legend-geodesic = จีโอเดสิก
legend-travelled = ผ่านมาแล้ว
legend-still-to-come = ยังไปไม่ถึง
legend-the-same-point = จุดเดียวกัน
legend-corner-of-each-copy = มุม $(0, 0)$ ของแต่ละสำเนา

## The magnifier

inset-enlarged-times = ขยาย { $times } เท่า
inset-times = ×{ $times }
inset-enlarged = ภาพขยาย
inset-nearest = จุดไกลสุดที่อยู่ใกล้ที่สุด
inset-zoom = ซูมไปยังส่วนที่แว่นขยายแสดง

## View: Any path

any-best-label = เส้นทางใดก็ได้
any-best-subject = เส้นทางบิลเลียดที่สั้นที่สุดซึ่งเริ่มจากด้านและปกคลุมสนาม เทียบกับวิธีตัดหญ้าแบบอื่น
any-best-hint = คลิกเส้นทางที่ดีที่สุดเพื่อโหลด แผนที่จะแสดงตำแหน่งของเส้นทางนี้ในบรรดาเส้นทางทั้งหมด
any-statement = $L$ คือความยาวของเส้นทางบิลเลียดที่สั้นที่สุดซึ่งเริ่มจากขอบและตัดหญ้าได้ทั่วสนาม เส้นทางนี้ไม่จำเป็นต้องวนครบรอบ
any-length-range = { $lower } ถึง { $upper }
any-bar = { $name }: { $length }
any-not-measured = ยังไม่ได้วัด
any-shortest = สั้นที่สุดจากด้าน
any-turns-lawn = การโหลดเส้นทางที่ดีที่สุดจะหมุนสนามของคุณ

## View: Missed area

area-label = พื้นที่ที่เหลือ
area-subject = พื้นที่ที่ตัดไม่ถึง เทียบกับรัศมีใบมีด
area-hint = คลิกหรือลากเพื่อกำหนด $r$
area-positive-part = วงเล็บ $[x]$ หมายถึง $x$ เมื่อ $x$ เป็นบวก และหมายถึง $0$ ในกรณีอื่น
area-shrinks = พื้นที่ที่ตัดไม่ถึง $A$ ลดลงเมื่อใบมีดใหญ่ขึ้น และเป็น $0$ เมื่อ $r = r_cov$
area-share-shrinks = สัดส่วนของสนามที่ตัดไม่ถึง $A$ ลดลงเมื่อใบมีดใหญ่ขึ้น และเป็น $0$ เมื่อ $r = r_cov$
area-symbols = โดยที่ $f$ คือส่วนทศนิยมของ $pa$ และ $s = { $reach }$
area-measured = สำหรับเส้นทางที่หยุด ค่านี้ได้จากการวัด
area-axis = พื้นที่ที่ตัดไม่ถึง (%)
area-too-long = เส้นทางยาวเกินจะวัดได้ จึงไม่มีเส้นกราฟ
note-measuring-curve = กำลังวัดเส้นกราฟ

## View: One cell

cell-label = หนึ่งเซลล์
cell-subject = เซลล์หนึ่งเซลล์ พร้อมระยะจากมุมและจุดกึ่งกลางถึงวงโคจร
cell-hint = คลิกหรือลากเพื่อเลื่อน $P$
cell-detail = นี่คือ { $cell } โดยที่ { $angle }
cell-others = เซลล์อื่นทุกเซลล์ได้จากการสะท้อนเซลล์นี้หนึ่งครั้งหรือมากกว่า
cell-statement = ไม่มีจุดใดในเซลล์ที่ห่างจากวงโคจรมากกว่ามุมที่ไกลที่สุด มุมนั้นจึงเป็นตัวกำหนดรัศมีปกคลุม
cell-stretched = เซลล์แคบเกินจะอ่านได้ จึงถูกยืดออก มุมในภาพจึงไม่ตรงกับความจริง
cell-singular = เมื่อจุดเริ่มเป็นเอกฐาน สี่เหลี่ยมด้านขนานจะยุบเป็นเส้นทแยงมุม ค่าที่แสดงเป็นของวงโคจรลิมิต ซึ่งจุดเริ่มใกล้เคียงลู่เข้าหา
cell-whole-orbit = ค่าที่แสดงเป็นของทั้งวงโคจร ไม่ใช่เฉพาะท่อนแรก ๆ
cell-all-corners = มุมทั้งสี่ห่างจากวงโคจรเท่ากัน
cell-corners-a-c = มุม $A$ และ $C$ อยู่ไกลจากวงโคจรที่สุด
cell-corners-b-d = มุม $B$ และ $D$ อยู่ไกลจากวงโคจรที่สุด

## View: Construction

construction-label = การสร้าง
construction-subject = วงโคจรที่สร้างจากการสะท้อนสี่เหลี่ยมด้านขนานรูปเดียวข้ามเส้นตาราง
construction-hint = กดเล่น หรือไปทีละขั้น ลากจุดเริ่มเพื่อเปลี่ยนสี่เหลี่ยมด้านขนาน
construction-block = มีเซลล์มากเกินจะตามได้ จึงแสดงเฉพาะ { $columns } × { $rows } เซลล์ตรงจุดเริ่ม โดยยืดให้พอดีภาพ
construction-statement = ในแต่ละเซลล์ วงโคจรเป็นสี่เหลี่ยมด้านขนาน รูปในสองเซลล์ที่ติดกันเป็นภาพสะท้อนของกันและกันข้ามด้านร่วม
construction-step-1 = ขั้นที่ 1: แบ่งสนามเป็น { $grid } เซลล์
construction-cell-size = แต่ละเซลล์กว้าง { $width } และสูง { $height }
construction-step-2 = ขั้นที่ 2: วาดสี่เหลี่ยมด้านขนานใน { $cell }
construction-step-2-detail = รูปนี้มีจุดยอดอยู่ที่จุดเริ่ม และมีด้านที่ความชัน $±{ $slope }$
construction-step-3 = ขั้นที่ 3: สะท้อน { $cell } ข้ามเส้น { $line }
construction-step-3-detail = นี่คือการสะท้อนครั้งที่ { $number } จาก { $count }
construction-done-detail = รูปใน { $cell } ถูกสะท้อนไป { $times } ครั้ง
construction-singular = เมื่อจุดเริ่มเป็นเอกฐาน สี่เหลี่ยมด้านขนานจะยุบเป็นเส้นทแยงมุม และรวมกันเป็นวงโคจรลิมิต ซึ่งจุดเริ่มใกล้เคียงลู่เข้าหา เส้นทางนี้เป็นส่วนหนึ่งของวงโคจรนั้น
construction-whole-orbit = การสร้างนี้ให้ทั้งวงโคจร ไม่ใช่เฉพาะท่อนแรก ๆ
construction-single-cell = ขั้นที่ 1: สนามมีเพียงเซลล์เดียว
construction-single-cell-detail = เมื่อความชันเป็น 1 ก็ไม่ต้องแบ่ง
construction-done = ทุกเซลล์มีสี่เหลี่ยมด้านขนานรูปเดียวกันที่ถูกสะท้อน

## View: Finish

finish-label = ระยะที่เสร็จ
finish-subject = รัศมีปกคลุม เทียบกับระยะที่วิ่งไป
finish-hint = คลิกหรือลากเพื่อกำหนด $r$
finish-axis = ระยะที่วิ่งไป $L$
finish-curve-cut = กราฟแสดงเพียง { $segments } ท่อนแรก
finish-definition = $R(L)$ คือรัศมีปกคลุมของเส้นทาง เมื่อเครื่องตัดหญ้าวิ่งไปได้ระยะ $L$
finish-statement = ค่านี้ไม่เพิ่มขึ้นเลย สนามจะตัดเสร็จทันทีที่ $R(L)$ น้อยกว่า $r$
finish-beyond-paper = ส่วนนี้อยู่นอกเหนือบทความ
finish-last-point = จุดสุดท้ายคือ { $point }
finish-period = วงโคจรครบรอบที่ระยะ { $length }
finish-headline = ตัดสนามเสร็จที่ระยะ { $length }
finish-not-when-cut = สนามยังตัดไม่เสร็จเมื่อเส้นทางหยุด{ $extent }
finish-goes-on = มุมมองอื่นหยุดเส้นทางนี้ที่ 100 ท่อน แต่ที่นี่ให้วิ่งต่อไป
finish-at-once = สนามตัดเสร็จทันที
finish-at-once-detail = ใบมีดนี้เอื้อมถึงทั้งสนามจากจุดเริ่ม
finish-never = เส้นทางนี้ไม่มีวันตัดสนามเสร็จ
finish-measuring-detail = 100 ท่อนแรกยังตัดสนามไม่เสร็จ
finish-too-long = ไม่พบจุดที่ตัดเสร็จใน 10 000 ท่อนแรก
finish-too-long-detail = ไม่วัดเส้นทางที่ยาวกว่านี้ และทราบระยะได้ละเอียด 12 หลัก
legend-something-missed = ยังเหลือหญ้าอยู่

## View: Lawn

lawn-label = สนาม
lawn-subject = เส้นทางของเครื่องตัดหญ้าบนสนาม
lawn-hint = ลากจุดเริ่ม ลูกศร ขอบใบมีด หรือมุมไกลของสนาม คลิกจุดไกลสุดเพื่อไปที่จุดนั้น หรือเลื่อนล้อเมาส์เพื่อซูม คลิกขวาเพื่อทำเครื่องหมายที่จุด
lawn-first-segments = วาดเพียง { $segments } ท่อนแรก
lawn-orbit-closes = วงโคจรครบรอบหลังสะท้อน { $bounces } ครั้ง
lawn-path-ends = เส้นทางจบลง{ $extent }
lawn-path-hits-corner = เส้นทางชนมุม{ $extent }
lawn-length = ความยาวคือ { $length }
reading-in-cell = { $point } ใน { $cell }
lawn-limit-orbit-shown = เส้นทางยาวเกินจะวาดได้ จึงแสดงวงโคจรลิมิตที่มีเส้นทางนี้เป็นส่วนหนึ่งแทน
lawn-shortest-cover = ตัดได้ทั่ว ด้วยการปกคลุมแบบคาบที่สั้นที่สุด
lawn-tie-has-no-area = ยังไม่ปกคลุม แม้ส่วนที่เหลือจะไม่มีพื้นที่
lawn-gaps-too-small = ยังไม่ปกคลุม แม้จะมองเห็นช่องว่างได้ยากที่ขนาดนี้

## View: Length

length-subject-with-any = ความยาวของการตัดหญ้าหลายวิธี เทียบกับรัศมีใบมีด
length-label = ความยาว
length-subject = ความยาวของการปกคลุมแบบคาบที่สั้นที่สุด เทียบกับรัศมีใบมีด
length-hint = คลิกหรือลากเพื่อกำหนด $r$
length-hint-with-any = ชี้ที่เส้นกราฟเพื่อดูเส้นทางที่ดีที่สุดของใบมีดนั้น แล้วคลิกหรือลากเพื่อใช้เส้นทางนั้น
length-axis = ความยาว
length-excess-axis = ความยาวลบด้วย { $bound }
length-saves-little = เมื่อใบมีดเล็ก ไม่มีเส้นทางบิลเลียดใดสั้นกว่าการปกคลุมแบบคาบที่สั้นที่สุดมากนัก
length-twice-the-rows = แม้เส้นทางที่สั้นที่สุดก็ยังยาวประมาณสองเท่าของแถวขนาน
length-this-blade = สำหรับใบมีดนี้: สั้นที่สุดที่พบประมาณ { $shortest } แบบคาบ { $periodic } แถวขนาน { $rows } ขอบเขตล่างของทุกเส้นทางบิลเลียด { $bound }
length-sampled = ส่วนนี้อยู่นอกเหนือบทความ เส้นกราฟได้จากตัวอย่างใบมีด { $blades } ขนาด แต่ละขนาดค้นด้วยจำนวนจุดลอยตัว
length-preview = { $blade }, { $length }
length-preview-turned = บนสนามที่หมุนแล้ว
length-bound = ขอบเขต { $bound }
length-headline = การปกคลุมแบบคาบที่สั้นที่สุดยาว { $length }
length-detail = สำหรับใบมีดนี้ การปกคลุมแบบคาบทุกแบบยาวกว่า { $bound }
length-jumps = ความยาว $L$ กระโดดเมื่อ $M = p² + q²$ เปลี่ยนไปเป็นผลบวกถัดไปของกำลังสองสองจำนวนที่เฉพาะสัมพัทธ์กัน
length-jumps-on-rectangle = ความยาว $L$ กระโดดเมื่อความชันอื่นกลายเป็นความชันที่ดีที่สุด
length-above-bound = ค่านี้อยู่เหนือขอบเขตเสมอ
length-steps-too-fine = ขั้นบันไดที่เล็กจนมองไม่เห็นจะวาดไปตามเส้นขอบเขต

## View: Mowing

mowing-label = การตัดหญ้า
mowing-subject = เครื่องตัดหญ้าที่กำลังวิ่ง และรอยของใบมีด
mowing-hint = กดเล่น หรือไปทีละการสะท้อน
mowing-first-segments = เส้นทางยาวเกินจะตามได้ จึงตัดเพียง { $segments } ท่อนแรก
mowing-finish = ตัดสนามเสร็จที่ระยะ { $length } ณ จุด { $point }
mowing-statement = ใบมีดตัดทุกจุดที่ห่างจากเส้นทางน้อยกว่า $r$
mowing-share = ตัดไปแล้ว { $share }
mowing-nearly-there = เครื่องตัดหญ้าวิ่งไปเกือบครบ { $whole } แล้ว
mowing-travelled = เครื่องตัดหญ้าวิ่งไปแล้ว { $part } จาก { $whole }
mowing-done = ตัดทั่วทั้งสนามแล้ว

## View: Covering radius

radius-label = รัศมีปกคลุม
radius-subject = รัศมีปกคลุม เทียบกับจุดเริ่ม
radius-hint = คลิกหรือลากเพื่อกำหนด $a$
radius-teeth = ฟันปลาซ้ำกัน { $repeats } ครั้ง แสดงเพียง { $shown } ซี่ที่อยู่ใกล้จุดเริ่ม
radius-uncut = ถ้าวิ่งต่อไปจนถึงมุม รัศมีปกคลุมจะเป็น { $radius }
radius-no-start = ใบมีดนี้ไม่มีจุดเริ่มใดที่ปกคลุมได้
radius-no-start-detail = แม้จุดเริ่มที่ดีที่สุดก็ต้องใช้รัศมีมากกว่า { $radius }
radius-some-starts = สำหรับใบมีดนี้ จุดเริ่มมีผล
radius-some-starts-detail = จุดเริ่มในแถบแรเงาปกคลุมได้ จุดเริ่มที่ดีที่สุดต้องใช้รัศมีมากกว่า { $radius }
radius-every-periodic-start = ใบมีดนี้ปกคลุมได้จากทุกจุดเริ่มแบบคาบ
radius-every-start = ใบมีดนี้ปกคลุมได้จากทุกจุดเริ่ม
radius-every-start-detail = จุดเริ่มที่ดีที่สุดต้องการเพียงรัศมีมากกว่า { $radius }
radius-singular = จุดเริ่มนี้เป็นเอกฐาน จึงไม่อยู่บนกราฟ
radius-singular-measured = จุดเริ่มนี้เป็นเอกฐาน จึงไม่อยู่บนกราฟ รัศมีปกคลุมของจุดนี้คือ { $radius }
radius-least = รัศมีปกคลุมน้อยที่สุดที่กึ่งกลางระหว่างจุดเริ่มเอกฐาน ซึ่งส่วนทศนิยมของ $pa$ เท่ากับ $1/2$
radius-least-in-middle = รัศมีปกคลุมน้อยที่สุดที่กึ่งกลางด้าน
radius-whole-orbit = กราฟนี้เป็นของทั้งวงโคจร ไม่ใช่เฉพาะท่อนแรก ๆ

## View: Periodic

shortest-label = แบบคาบ
shortest-subject = การหาเส้นทางแบบคาบที่สั้นที่สุดซึ่งปกคลุมสนาม และความชันที่ดีเท่ากัน
shortest-hint = คลิกภาพเพื่อโหลดวงโคจร ลาก $r$ เพื่อเลื่อนขอบเขต
shortest-slope-count = { $count } ความชัน
shortest-last-digits = …{ $digits }
shortest-factor = ตัวประกอบ { $factor }
shortest-more-skipped = อีก { $count }
shortest-first-slopes = แสดง { $count } ความชันแรก
shortest-picture-caption = { $slope }: { $heading } จาก { $start }
shortest-condition = จากจุดเริ่มที่ดีที่สุด ความชันจะปกคลุมได้เมื่อ $M = p² + q²$ มากกว่าขอบเขต $1/(4r²)$
shortest-least = ค่า $M$ ที่น้อยที่สุดให้การปกคลุมแบบคาบที่สั้นที่สุด ซึ่งยาว $L$
shortest-skipping = ข้ามจำนวนที่มีตัวประกอบ 4 หรือมีตัวประกอบเฉพาะในรูป $4k + 3$ เพราะจำนวนเช่นนั้นเขียนเป็น $p² + q²$ โดยที่ $p$ กับ $q$ เฉพาะสัมพัทธ์กันไม่ได้
shortest-detail =
    { $count ->
        [1] มี { $sum } และยาว { $length }
       *[other] แต่ละแบบมี { $sum } และยาว { $length }
    }
shortest-condition-on-rectangle = จากจุดเริ่มที่ดีที่สุด ความชันจะปกคลุมได้เมื่อ $D = √(p²h² + q²w²)$ มากกว่า $wh/(2r)$
shortest-least-on-rectangle = ค่า $D$ ที่น้อยที่สุดให้การปกคลุมแบบคาบที่สั้นที่สุด ซึ่งยาว $L$

## View: Slopes

slopes-label = ความชัน
slopes-subject = ความชัน $p/q$ ในรูปจุด $(q, p)$ และความชันที่ยาวพอจะปกคลุมได้
slopes-hint = คลิกจุดเพื่อโหลดความชันนั้น พร้อมจุดเริ่มที่ดีที่สุด
slopes-nearest =
    { $count ->
        [1] เป็นจุดที่พิกัดเฉพาะสัมพัทธ์กันซึ่งใกล้ที่สุดนอกวงกลม โดยมี { $sum }
       *[other] เป็นจุดที่พิกัดเฉพาะสัมพัทธ์กันซึ่งใกล้ที่สุดนอกวงกลม ทุกจุดมี { $sum }
    }
slopes-nearest-on-rectangle = ถ้าขยายวงรีออกไป จุดแรกที่พิกัดเฉพาะสัมพัทธ์กันซึ่งวงรีแตะจะมี { $sum }
slopes-outside-circle = ความชันจะปกคลุมสนามได้ก็ต่อเมื่อจุดของความชันนั้นอยู่นอกวงกลม
slopes-outside-ellipse = ความชันจะปกคลุมสนามได้ก็ต่อเมื่อจุดของความชันนั้นอยู่นอกวงรี
slopes-length = วงโคจรยาว $2{ $root }$
slopes-current = ความชัน { $slope }
slopes-axis-run = แนวนอน $q$
slopes-axis-rise = แนวตั้ง $p$
slopes-too-many = มีจุดมากเกินจะวาดได้
slopes-circle = วงกลมรัศมี $1/(2r)$
slopes-circle-on-square = วงกลมรัศมี $w/(2r)$
slopes-ellipse = วงรีที่มีกึ่งแกน $h/(2r)$ และ $w/(2r)$

## View: Symmetry

symmetry-label = สมมาตร
symmetry-subject = การสะท้อนบนด้านล่าง และส่วนของเส้นตรง $λ$ ที่ล้อมเป็นสี่เหลี่ยมด้านขนาน
symmetry-hint = คลิกช่วงย่อยเพื่อเลือก $i$
symmetry-band = แถบนี้แสดง { $shown } จาก { $all } ช่วงย่อย
symmetry-parallelogram = สี่เหลี่ยมด้านขนานใน { $cell }
symmetry-segments-from = ส่วนของเส้นตรงจาก { $bounce }
symmetry-one-bounce = ช่วงย่อยทั้ง $p$ ช่วงของด้านล่างมีการสะท้อนช่วงละหนึ่งครั้งพอดี
symmetry-neighbours = การสะท้อนสองครั้งที่อยู่ติดกัน ครั้งหนึ่งเป็นคู่และอีกครั้งเป็นคี่ ทั้งสองสมมาตรกันรอบเส้น $x = { $mirror }$
symmetry-headline = ส่วนของเส้นตรงสี่เส้นล้อมเป็นสี่เหลี่ยมด้านขนานใน { $cell }
symmetry-single-bounce = เมื่อ $p = 1$ ด้านล่างมีการสะท้อนเพียงครั้งเดียว คือจุดเริ่ม
symmetry-detail = จุดสะท้อน { $left } และ { $right } สมมาตรกันรอบเส้น $x = { $line }$
symmetry-singular = มุมมองนี้ต้องใช้จุดเริ่มที่ไม่เป็นเอกฐาน จึงแสดงสนามแทน
symmetry-stretched = เซลล์ถูกยืดออก มุมในภาพจึงไม่ตรงกับความจริง
symmetry-whole-orbit = แสดงทั้งวงโคจร ไม่ใช่เฉพาะท่อนแรก ๆ
symmetry-closing-segments = ส่วนของเส้นตรงที่ปิดรูป

## View: Torus

torus-label = ทอรัส
torus-subject = เส้นทางในรูปเส้นตรง (จีโอเดสิก) บนทอรัส $2 × 2$
torus-other-subject = เส้นทางในรูปเส้นตรง (จีโอเดสิก) บนทอรัส $2w × 2h$
torus-hint = ลากจุดเริ่ม เส้นจะเลื่อนไปโดยช่องว่างเท่าเดิม แต่เมื่อรวมภาพสะท้อน ช่องว่างจะเปลี่ยน
torus-switch = ภาพสะท้อน
torus-statement = สำเนาสะท้อนของสนามสี่ชิ้นประกอบกันเป็นทอรัส บนทอรัสนี้เส้นทางเป็นเส้นตรงเส้นเดียว เรียกว่าจีโอเดสิก
torus-missed =
    { $has_mirrors ->
        [yes] แม้รวมภาพสะท้อนแล้วก็ยังปกคลุมทอรัสไม่ทั่ว
       *[no] จีโอเดสิกเส้นเดียวปกคลุมทอรัสไม่ทั่ว
    }
torus-tie = กรณีพอดี: เหลือเพียงเส้นกึ่งกลางที่ตัดไม่ถึง
torus-covered =
    { $has_mirrors ->
        [yes] เมื่อรวมภาพสะท้อนแล้วปกคลุมทอรัสได้
       *[no] จีโอเดสิกเส้นเดียวปกคลุมทอรัสได้
    }
torus-with-mirrors = เมื่อรวมภาพสะท้อนทั้งสาม จะต้องใช้ใบมีดเท่ากับทั้งวงโคจรบนสนาม
torus-alone = เส้นต่าง ๆ ห่างเท่ากัน จุดเริ่มจึงไม่มีผล
torus-cut = จีโอเดสิกหยุด{ $extent } และไม่แรเงาหญ้ารอบเส้น
torus-never-closes = จีโอเดสิกนี้ไม่มีวันวนครบรอบ
torus-dense = ถ้าวิ่งไปนานพอ จะเข้าใกล้ทุกจุดได้มากเท่าที่ต้องการ
torus-singular = จีโอเดสิกวิ่งผ่านมุมที่เครื่องตัดหญ้าหยุด ภาพนี้จึงเป็นวงโคจรลิมิต
torus-whole-geodesic = แสดงจีโอเดสิกทั้งเส้น ไม่ใช่เฉพาะท่อนแรก ๆ

## View: Unfolding

unfolding-label = การคลี่
unfolding-subject = เส้นทางที่คลี่ออกเป็นรังสีตรง และพับกลับลงบนสนาม
unfolding-hint = คลิกจุดในภาพใดภาพหนึ่งเพื่อดูจุดนั้นในอีกภาพ
unfolding-first-segments = รังสีทั้งเส้นยาวเกินจะอ่านได้ จึงแสดง { $segments } ท่อนแรก
unfolding-detail =
    { $bounces ->
        [0] ก่อนสะท้อนครั้งแรก { $unfolded } พับไปเป็น { $folded }
        [1] หลังสะท้อน { $bounces } ครั้ง { $unfolded } พับไปเป็น { $folded }
       *[other] หลังสะท้อน { $bounces } ครั้ง { $unfolded } พับไปเป็น { $folded }
    }
unfolding-statement = ทุกครั้งที่ชนขอบ ให้สะท้อนสนามแล้วปล่อยเครื่องตัดหญ้าวิ่งตรงต่อไป เมื่อพับสำเนากลับลงบนสนาม รังสีนี้จะกลายเป็นเส้นทาง
unfolding-axis-unfolded = คลี่ออก
unfolding-axis-folded = พับกลับ
unfolding-headline = เมื่อคลี่ออก เส้นทางเป็นรังสีตรงเส้นเดียว

## Pages

figure-legend-both = { $first } ในภาพ 1, { $second } ในภาพ 2
count-segments = { $count } ท่อน
figure-view-with-parameters = { $view }: { $parameters }
figure-title-parameters = : { $parameters }
figure-in-panel = ภาพ { $number }: { $text }
figure-extends-paper = ส่วนนี้ขยายผลในบทความไปยังสนามขนาด { $lawn }
figure-legend = คำอธิบายสัญลักษณ์: { $entries }

## Lessons

worksheet-answer-key = เฉลย
worksheet-name = ชื่อ { $blank }
worksheet-step-number = { $number }.{ " " }
worksheet-answer = คำตอบ{ " " }
worksheet-page = หน้า { $number } จาก { $count }
lesson-solution = คำตอบหนึ่งคือ { $values }
lesson-change-only = เปลี่ยนได้เฉพาะ { $sliders }
lesson-already-solved = บรรลุเป้าหมายอยู่แล้ว
goal-ask-covered = จงตัดหญ้าให้ทั่วทั้งสนาม
goal-ask-tie = จงทำให้เกิดกรณีพอดี: ไม่เหลือพื้นที่ที่ตัดไม่ถึง แต่สนามยังไม่ถูกปกคลุม
goal-ask-best-start = จงหาจุดเริ่มที่ใช้ใบมีดเล็กที่สุด
goal-ask-singular = จงทำให้เครื่องตัดหญ้าวิ่งชนมุม
goal-ask-shortest = จงหาเส้นทางแบบคาบที่สั้นที่สุดซึ่งตัดได้ทั่วทั้งสนาม
goal-too-long = เส้นทางนี้ยาวเกินกว่าจะตัดสินได้
goal-in-corner = เส้นทางนี้หยุดที่มุม
goal-is-tie = นี่เป็นกรณีพอดี ใบมีดตัดเฉพาะจุดที่อยู่ใกล้กว่ารัศมีเท่านั้น
goal-in-corner-and-missed = เส้นทางนี้หยุดที่มุม และยังเหลือหญ้าอยู่
goal-little-missed = ยังเหลือหญ้าอยู่ แม้อาจน้อยจนมองไม่เห็น
goal-missed = ยังเหลือหญ้าอยู่
goal-more-than-tie = ตัดได้ทั่วโดยยังมีระยะเผื่อ กรณีพอดีต้องใช้ค่าแม่นตรง ซึ่งพิมพ์ใส่ได้
goal-less-than-tie = ยังเหลือพื้นที่ที่ตัดไม่ถึง กรณีพอดีต้องใช้ค่าแม่นตรง ซึ่งพิมพ์ใส่ได้
goal-no-best-start = ความชันที่ไม่วนครบรอบไม่มีจุดเริ่มที่ดีที่สุด
goal-not-best-start = ยังมีจุดเริ่มอื่นที่ใช้ใบมีดเล็กกว่า พิมพ์ค่าแม่นตรงใส่ได้
goal-cut-before-corner = เส้นทางนี้หยุดก่อนจะชนมุมใด
goal-no-corner = เส้นทางนี้วนครบรอบและไม่ชนมุม
goal-does-not-close = เส้นทางนี้ไม่วนครบรอบ
goal-blade-too-small = ใบมีดนี้เล็กเกินจะหาการปกคลุมที่สั้นที่สุดได้
goal-not-shortest = เส้นทางนี้ตัดได้ทั่ว แต่ยังมีเส้นทางแบบคาบที่สั้นกว่าซึ่งทำได้เช่นกัน
goal-wrong-start = ความชันนี้ตัดได้ทั่ว แต่ไม่ใช่จากจุดเริ่มนี้
goal-too-short = วงโคจรนี้สั้นเกินจะตัดได้ทั่ว ไม่ว่าจะเริ่มจากจุดใด
goal-met-from-start = เป้าหมายนี้บรรลุตั้งแต่ต้น ให้เลื่อนแถบเลื่อนออกไป แล้วอัปเดตภาพ
goal-unreachable = ไม่พบวิธีบรรลุเป้าหมายนี้ ให้เปิดแถบเลื่อนเพิ่ม หรือเปลี่ยนภาพ

## Window: sliders and fields

field-name = { $caption } ค่าแม่นตรง
sliders-fixed = ค่าคงที่: { $values }
slope-tip = เศษส่วน จำนวน หรือมุม เช่น 5/3, 1.6, sqrt(2), phi หรือ 30°
slope-on-rectangle = ขึ้น { $rise } ต่อ { $run }
slope-rise = { $p } ความสูงสนาม
slope-run = { $q } ความกว้าง
slider-shared = ทั้งคู่
slider-mark-best = ▲ ดีที่สุด
slider-mark-best-and-singular = ▲ ดีที่สุด   | ชนมุม
slider-too-many-marks = เครื่องหมายมากเกินจะแสดง
slider-slope-follows = ความชันเปลี่ยนตาม $r$
slider-stop-following = เลิกเปลี่ยนตาม r
slider-mark-covering-radius = ▲ รัศมีปกคลุม $r_cov$
slider-match-radius-tip = ใบมีดใหญ่ที่สุดที่ยังตัดไม่ทั่ว
command-best-start = จุดเริ่มที่ดีที่สุด
slider-best-start-tip = จุดเริ่มใกล้ที่สุดที่ใช้ใบมีดเล็กที่สุด
stop-after = หยุดหลังจาก { $extent }
stop-after-either = หยุดหลังจาก { $length } หรือ { $segments }
stop-remove = เอาจุดหยุดออก

## Window: names of choices

style-label-light = สว่าง
style-label-dark = มืด
style-label-print = สำหรับพิมพ์
magnifier-label-auto = แว่นขยาย: เมื่อจำเป็น
magnifier-label-on = แว่นขยาย: เสมอ
magnifier-label-off = แว่นขยาย: ไม่ใช้
layout-label-page = ข้อความใต้ภาพ
layout-label-slide = 16 : 9
paper-label-a4 = A4
paper-label-letter = US Letter
animation-label-mowing = การตัดหญ้า
animation-label-construction = การสร้าง
animation-label-unfolding = การคลี่
animation-label-sweep-a = กวาดค่า a
animation-label-sweep-r = กวาดค่า r
layer-label-orbit = วงโคจร
layer-label-covered = หญ้าที่ตัดแล้ว
layer-label-uncovered = หญ้าที่ตัดไม่ถึง
layer-label-worst = จุดไกลสุดและใบมีด
layer-label-distances = ระยะทาง
layer-label-start = จุดเริ่มและทิศทาง
layer-label-grid = ตารางเซลล์
layer-label-names = ชื่อเซลล์
layer-label-bounces = ลำดับการสะท้อน
layer-label-parity = การสะท้อนคู่และคี่
color-label-accent = จุดเริ่มและใบมีด
color-label-measure = การวัด
text-label-parameters = พารามิเตอร์
text-label-headline = หัวเรื่อง
text-label-explanation = คำอธิบาย
text-label-formula = สูตร
color-alike-in-grey = เมื่อพิมพ์เป็นสีเทาจะแยกหญ้าที่ตัดแล้วกับหญ้าที่ตัดไม่ถึงได้ยาก ควรปรับสีหนึ่งให้อ่อนลงหรือเข้มขึ้น
text-label-title = หัวข้อ
text-label-note = คำอธิบาย
text-label-ask = คำถาม
text-label-answer = คำตอบ
slider-label-a = จุดเริ่ม a
slider-label-p = แนวตั้ง p
slider-label-q = แนวนอน q
slider-label-r = รัศมีใบมีด r
goal-label-covered = ตัดให้ทั่ว
goal-label-tie = กรณีพอดี
goal-label-best-start = จุดเริ่มที่ดีที่สุด
goal-label-singular = ชนมุม
goal-label-shortest = การปกคลุมแบบคาบที่สั้นที่สุด
same-lawn = สนามเดียวกัน
same-start = จุดเริ่มเดียวกัน
same-slope = ความชันเดียวกัน
same-blade = ใบมีดเดียวกัน
same-number-of-segments = จำนวนท่อนเท่ากัน
same-length = ความยาวเท่ากัน
same-view = มุมมองเดียวกัน
same-zoom = ซูมเท่ากัน
same-layers = ชั้นเดียวกัน

## Window: two panels

compare-choose-panel = ปรับภาพ { $number }
compare-sliders-move-panel = แถบเลื่อนปรับภาพ
compare-panel = ภาพ
compare-done = เสร็จ
command-keep-panel = เก็บเฉพาะภาพนี้
compare-stop-comparing = เลิกเปรียบเทียบ

## Window: side sections

section-lawn-size = ขนาดสนาม
section-slope = ความชัน
section-segments-n = จำนวนท่อน N
section-length-l = ความยาว L
section-convergents = เศษส่วนเหล่านี้เป็นตัวลู่เข้าที่ใกล้ที่สุด:
section-follow-r = เปลี่ยนตาม r
section-follow-tip = แสดงการปกคลุมแบบคาบที่สั้นที่สุดต่อไปเมื่อ r เปลี่ยน
section-more = เพิ่มเติม
section-sharing = ค่าที่สองภาพใช้ร่วมกัน
section-layers = ชั้นภาพ
section-stop-early = หยุดก่อนกำหนด
section-nearby-orbits = วงโคจรใกล้เคียง

## Window: menus and commands

command-new = สร้างใหม่
command-open = เปิด…
command-save-as = บันทึกเป็น…
command-save = บันทึก
command-save-screenshot = บันทึกภาพหน้าจอ…
command-export-figure = ส่งออกรูป…
command-print = พิมพ์…
command-copy-image = คัดลอกภาพ
command-redo = ทำซ้ำ
command-undo = เลิกทำ
command-gallery = คลังตัวอย่าง
command-quit = ออก
command-blank = ปิดจอชั่วคราวขณะนำเสนอ
command-match-radius = ตั้ง r ให้เท่ากับรัศมีปกคลุม
command-zoom-in = ซูมเข้า
command-zoom-out = ซูมออก
command-reset-view = คืนค่ามุมมอง
command-go-to-the-next-gap = ไปยังช่องว่างถัดไป
command-magnifier-on-or-off = เปิดหรือปิดแว่นขยาย
command-show-or-hide-the-answers = แสดงหรือซ่อนคำตอบ
command-copy-the-exact-value = คัดลอกค่าแม่นตรง
command-beside-the-best-start = เทียบกับจุดเริ่มที่ดีที่สุด
command-beside-the-shortest-periodic-cover = เทียบกับการปกคลุมแบบคาบที่สั้นที่สุด
command-beside-its-construction = เทียบกับการสร้าง
command-pin-this-picture = ปักหมุดภาพนี้
command-move-the-other-panel = ปรับอีกภาพหนึ่ง
command-copy-link = คัดลอกลิงก์
command-guided-tour = พาชม
command-exercises = แบบฝึกหัด
command-add-to-lesson = เพิ่มในบทเรียน
command-sliders = ซ่อนแถบเลื่อนขณะนำเสนอ
command-previous-view-or-step = มุมมองหรือขั้นก่อนหน้า
command-next-view-or-step = มุมมองหรือขั้นถัดไป
command-play-or-pause = เล่นหรือพัก
command-step-back = ถอยหลังหนึ่งขั้น
command-step-forward = เดินหน้าหนึ่งขั้น
command-presentation-mode = โหมดนำเสนอ
command-leave-presentation = ออกจากการนำเสนอ
command-help = วิธีใช้
menu-style = รูปแบบ{ $style }
tab-why-it-works = เหตุผล
tab-shortest-path = เส้นทางสั้นสุด
tab-charts = กราฟ
menu-file = ไฟล์
menu-unsaved-lessons = บทเรียนที่ยังไม่บันทึก…
menu-edit = แก้ไข
menu-view = มุมมอง
menu-compare = เปรียบเทียบ
menu-choose-a-view = เลือกมุมมอง
menu-folded = เมนู
menu-export = ส่งออก…
menu-back-to-the-lesson = กลับสู่บทเรียน

## Window: round the picture

picture-drag-corner = ลากมุมเพื่อเปลี่ยนขนาดสนาม
search-button-load-the-best-path = ใช้เส้นทางที่ดีที่สุด
search-button-load = ใช้
search-button-load-tip = แสดงบนสนาม
search-button-stop = หยุด
search-button-hide = แสดงมุมมองนี้โดยไม่มีการค้นหาเส้นทางใดก็ได้
search-button-continue = ทำต่อ
search-button-search-harder = ค้นให้นานขึ้น
search-button-more = ค้นอีก
search-button-harder-tip = ให้คำนวณได้มากขึ้นเป็นสี่เท่า
picture-name-in-panel = ภาพที่ { $number } มุมมอง{ $view } { $heading }
picture-name = ภาพของมุมมอง{ $view } { $heading }
picture-nearest-start-tip = เลื่อนจุดเริ่มหนึ่งขั้นไปที่ a = { $start }
picture-details = รายละเอียด
picture-nearest-periodic-start = จุดเริ่มแบบคาบที่ใกล้ที่สุด
picture-copy-tip = คลิกเพื่อคัดลอกค่าแม่นตรง
player-speed = ความเร็ว
player-pause = พัก
player-play = เล่น
player-next-step = ขั้นถัดไป
player-next-bounce = การสะท้อนถัดไป
player-back = ย้อนกลับ
player-finish = จุดเสร็จ
player-finish-tip = ไปยังจุดที่ตัดหญ้าส่วนสุดท้าย
player-no-finish-tip = เส้นทางส่วนนี้ตัดหญ้าได้ไม่ทั่วสนาม
player-progress = ความคืบหน้า
player-sweep-a = กวาดค่า a
player-sweep-r = กวาดค่า r
status-stop = หยุด
status-dismiss = ปิด
status-show = แสดง…
aim-slope-and-heading = ความชัน { $slope } มุมออก { $heading }
picture-drag-arrow = ลากลูกศรเพื่อเล็ง ยิ่งลากห่างจากจุดเริ่มยิ่งปรับได้ละเอียด
picture-drag-blade = ลากขอบใบมีดเพื่อตั้งค่า $r$

## Window: making a lesson

card-with-title = ขั้นที่ { $number }: { $title }
card-step = ขั้นที่ { $number }
card-exercise = { $number }  แบบฝึกหัด
card-question = { $number }  คำถาม
lesson-bar-add-this-picture = + เพิ่มภาพนี้
lesson-bar-edit-step = แก้ไขขั้น…
lesson-bar-edit-step-tip = เขียนชื่อ คำอธิบาย คำถาม และคำตอบของขั้นนี้ หรือกำหนดเป้าหมาย
lesson-bar-update-picture = ปรับภาพ
lesson-bar-update-tip = ใช้ภาพที่อยู่ในหน้าต่างขณะนี้กับขั้นนี้
lesson-bar-earlier = เลื่อนขึ้น
lesson-bar-earlier-tip = สลับขั้นนี้กับขั้นก่อนหน้า
lesson-bar-later = เลื่อนลง
lesson-bar-later-tip = สลับขั้นนี้กับขั้นถัดไป
lesson-bar-duplicate = ทำสำเนา
lesson-bar-duplicate-tip = วางสำเนาไว้ต่อจากขั้นนี้
lesson-bar-delete = ลบ
lesson-bar-delete-tip = ลบขั้นนี้
lesson-bar-present = นำเสนอ
lesson-bar-present-tip = แสดงบทเรียนตั้งแต่ขั้นแรก
lesson-bar-hand-out = แจก…
lesson-bar-hand-out-tip = สร้างสไลด์ ใบงาน เฉลย หรือหน้าเว็บ
lesson-bar-save = บันทึก
lesson-bar-save-tip = บันทึกบทเรียน
lesson-bar-close = ปิด
lesson-bar-close-tip = ปิดบทเรียน
lesson-bar-lesson-title = ชื่อบทเรียน
lesson-bar-menu = บทเรียน

## Window: presenting

present-place = { $step } จาก { $count }
present-hide-the-answer = ซ่อนคำตอบ
present-show-the-answer = แสดงคำตอบ
present-reset = คืนค่า
present-reset-the-picture = คืนภาพเป็นค่าเดิม
present-check = ตรวจ
present-show-me = ดูเฉลย
present-next-with-arrow = ถัดไป →
present-hide-the-sliders = ซ่อนแถบเลื่อน
present-show-the-sliders = แสดงแถบเลื่อน
present-tour = พาชม
present-start-the-tour = เริ่มพาชม
invitation-question = เพิ่งเริ่มใช้หรือ
invitation-take = เริ่มการพาชม
invitation-dismiss = ไม่ต้องเสนอการพาชมอีก
present-edit = แก้ไข
present-edit-this-lesson = แก้ไขบทเรียนนี้
present-sliders = แถบเลื่อน
present-full-screen = เต็มจอ
present-leave = ออก
present-previous = ก่อนหน้า
present-next = ถัดไป
present-blank = ปิดจอชั่วคราวอยู่ กดปุ่มใดก็ได้
present-solved = ถูกต้อง
present-picture-changed = คำตอบนี้เป็นของภาพก่อนที่คุณจะเปลี่ยน
present-not-yet = ยังไม่ถูก { $fault }
present-no-solution = ไม่พบวิธีไปถึงเป้าหมายนี้ด้วยแถบเลื่อนเหล่านี้
present-place-name = ขั้นที่ { $step } จาก { $count } แสดงทุกขั้น

## Window: notices

notice-too-many-steps = บทเรียนมีได้ไม่เกิน 200 ขั้น
notice-step-deleted = ลบขั้นที่ { $number } แล้ว ใช้เลิกทำเพื่อเรียกคืน
notice-refused = ยังไม่ได้ดำเนินการ { $reason } โปรดแก้ไข หรือกด Escape เพื่อยกเลิก
notice-copied = คัดลอก { $value } แล้ว
notice-link-copied = คัดลอกลิงก์ของมุมมองนี้แล้ว
notice-link-copied-on-desktop = คัดลอกลิงก์ของมุมมองนี้แล้ว นำไปวางใน เปิด… หรือใช้กับหน้าเว็บได้
notice-copy-refused = เบราว์เซอร์ไม่อนุญาตให้คัดลอก { $text }
notice-lawn-turned = หมุนสนามเป็น { $sides } แล้ว เพื่อให้เส้นทางที่ดีที่สุดเริ่มจากขอบล่าง
notice-gives-answer = การทำเช่นนั้นจะเผยคำตอบ กด A เพื่อแสดงคำตอบ
notice-no-exact-value = รัศมีปกคลุมของเส้นทางนี้ได้จากการวัด จึงไม่มีค่าแม่นตรงให้คัดลอก
notice-no-worst-point = จะทราบจุดไกลสุดเมื่อวัดครบทั้งเส้นทางแล้ว
notice-lessons-from-tabs =
    { $count ->
        [1] แท็บอื่นทิ้งบทเรียนที่ยังไม่บันทึกไว้หนึ่งบท
       *[other] แท็บอื่นทิ้งบทเรียนที่ยังไม่บันทึกไว้ { $count } บท
    }
notice-lessons-from-windows =
    { $count ->
        [1] หน้าต่างอื่นทิ้งบทเรียนที่ยังไม่บันทึกไว้หนึ่งบท
       *[other] หน้าต่างอื่นทิ้งบทเรียนที่ยังไม่บันทึกไว้ { $count } บท
    }
notice-save-first = จดจำบทเรียนในหน้าต่างนี้ไม่ได้ โปรดบันทึกก่อน
notice-lesson-kept = บทเรียนที่เปิดอยู่เดิมถูกเก็บไว้กับบทเรียนที่ยังไม่บันทึก
notice-save-lesson-as-file = เบราว์เซอร์อาจลบบทเรียนนี้ และ Safari จะลบภายในหนึ่งสัปดาห์ โปรดบันทึกเป็นไฟล์เพื่อเก็บไว้
notice-lesson-set-aside = อ่านบทเรียนที่จดจำไว้ไม่ได้ จึงแยกเก็บไว้ในชื่อ { $name } ({ $error })
notice-lesson-unreadable = อ่านบทเรียนที่จดจำไว้ไม่ได้ จึงคงไว้ตามเดิม ({ $error })
notice-lesson-not-remembered = บทเรียนจะไม่ถูกจดจำ: { $error } โปรดบันทึกก่อนออก
notice-settings-set-aside = อ่านค่าตั้งที่จดจำไว้ไม่ได้ จึงแยกเก็บไว้ในชื่อ { $name } ({ $error })
notice-settings-unreadable = อ่านค่าตั้งที่จดจำไว้ไม่ได้ จึงคงไว้ตามเดิม ({ $error })
notice-settings-not-remembered = ค่าตั้งจะไม่ถูกจดจำ: { $error }
notice-link-refused = ไม่ได้เปิดลิงก์ { $reason }
notice-downloading = กำลังดาวน์โหลด { $path }
notice-downloading-in-frame = ขอให้เบราว์เซอร์ดาวน์โหลด { $path } แล้ว หากไม่ได้รับไฟล์ แสดงว่าเว็บไซต์ที่ฝังหน้านี้ห้ามดาวน์โหลด ให้เปิดหน้านี้ในแท็บของตัวเอง
notice-saved = บันทึก { $path } แล้ว
notice-opening-cancelled = ยกเลิกแล้ว ไม่ได้เปิดสิ่งใด
notice-copying-cancelled = ยกเลิกแล้ว ไม่ได้คัดลอกสิ่งใด
notice-writing-cancelled = ยกเลิกแล้ว ไม่ได้เขียนไฟล์
notice-opened = เปิด { $path } แล้ว
notice-opened-the-link = เปิดลิงก์แล้ว
notice-copied-the-image = คัดลอกภาพแล้ว
notice-with-own-caption = ภาพมีคำบรรยายที่คุณตั้งไว้ในหน้าส่งออก
notice-busy = มีงานอื่นทำอยู่ โปรดรอหรือหยุดงานนั้น

## Dialogs: files

overwrite-lesson = ไฟล์นี้มีบทเรียน { $steps } ซึ่งจะหายไป
overwrite-changed = ไฟล์นี้ถูกแก้ไขนอกหน้าต่างนี้ และการแก้ไขนั้นจะหายไป
overwrite-comments = หมายเหตุในไฟล์จะถูกลบ
dialog-title-open = เปิดเอกสาร บทเรียน รูป หรือลิงก์
dialog-title-save = บันทึกเอกสาร
dialog-title-screenshot = บันทึกภาพของหน้าต่าง
dialog-title-export = ส่งออกรูป
dialog-title-save-lesson = บันทึกบทเรียน
dialog-title-step = แก้ไขขั้น
dialog-title-hand-out = แจกบทเรียน
dialog-title-not-saved = บทเรียนนี้ยังไม่ได้บันทึก
dialog-title-unsaved = บทเรียนที่ยังไม่บันทึก
dialog-title-gallery = คลังตัวอย่าง
dialog-title-help = วิธีใช้ Billiard Mower
dialog-close = ปิด
dialog-save = บันทึก
dialog-open = เปิด
overwrite-exists = มี { $name } อยู่แล้ว
dialog-is-folder = นี่เป็นโฟลเดอร์ โปรดเติมชื่อไฟล์
dialog-link = ลิงก์
dialog-file-name = ชื่อไฟล์
dialog-browse = เลือกไฟล์…
dialog-replace-it = แทนที่
dialog-keep-it = เก็บไว้
dialog-filter-open = เอกสารและรูป
dialog-filter-format = ไฟล์ { $format }
unsaved-question = คุณกำลังสร้างบทเรียน { $steps } { $risk }
unsaved-risk-edit = บทเรียนนี้จะหายไปหากคุณแก้ไขบทเรียนอื่น
unsaved-risk-close = บทเรียนนี้จะหายไปหากคุณปิด
unsaved-discard-it = ทิ้งไป
unsaved-risk-quit = เขียนลงโฟลเดอร์สถานะไม่ได้ บทเรียนจึงจะหายไปหากคุณออกตอนนี้
unsaved-quit-without-saving = ออกโดยไม่บันทึก
unsaved-save-it-first = บันทึกก่อน…
unsaved-summary = { $steps } ขั้นสุดท้ายคือ { $title }
unsaved-open-name = เปิดบทเรียนที่ { $number }
unsaved-delete-name = ลบบทเรียนที่ { $number }
unsaved-no-title = บทเรียนที่ไม่มีชื่อ
unsaved-help = เมื่อเปิดบทเรียนหนึ่ง บทเรียนที่ยังไม่บันทึกในหน้าต่างนี้จะเข้าไปอยู่ในรายการแทน
unsaved-warning = การกระทำนี้ย้อนกลับไม่ได้
unsaved-delete-it = ลบ
unsaved-delete = ลบ…

## Dialogs: export

export-refused = ไม่ได้สร้างรูป { $reason }
export-px = px
export-cm = cm
export-at = { " " }ที่
export-dpi = dpi
export-frames-unit = เฟรม
export-for-slide = สไลด์
export-for-paper = บทความ
export-for-handout = เอกสารแจก
export-button = ส่งออก
export-presets = แบบสำเร็จ
export-format = ชนิดไฟล์
export-style = รูปแบบ
export-language = ภาษา
export-layout = การจัดหน้า
export-region = บริเวณ
export-whole-lawn = ทั้งสนาม
export-whole-view = ทั้งมุมมอง
export-current-zoom = ตามที่ซูมอยู่
export-show = แสดง
export-legend = คำอธิบายสัญลักษณ์
export-axes = แกน
export-picture-only = เฉพาะภาพ
export-transparent-background = พื้นหลังโปร่งใส
export-copy-to-clipboard = คัดลอกไปยังคลิปบอร์ด
export-caption = คำบรรยาย
export-your-caption = คำบรรยายของคุณ
export-math = จัดพิมพ์ $$…$$ เป็นสูตร
export-width = ความกว้าง
export-samples = จำนวนจุด
export-figure-width = ความกว้างของรูป
export-dots-per-inch = จุดต่อนิ้ว
export-animate = เคลื่อนไหว
export-what-moves = สิ่งที่เคลื่อนไหว
export-frames = จำนวนเฟรม
export-group-words = ข้อความ
export-group-picture = ภาพ
export-group-grid = ตารางภาพ
export-font-size = ตัวอักษร
export-font-size-in-points = ขนาดตัวอักษรเป็นพอยต์
export-font-size-unit = pt
export-hex-code = { $color } รหัสฐานสิบหก
export-pick-color = { $color }: เลือกสี
export-reset-color = { $color }: ใช้สีตามสไตล์
export-grid-needs-one-panel = ตารางภาพมีแผงที่สองไม่ได้ ให้เลิกเปรียบเทียบก่อน
export-grid-values = ค่าของตารางภาพ
export-grid-hint = หรือพิมพ์รายการ เช่น p=3; 5; 7 รายการที่สองที่ต่อท้ายจะเป็นแถว
grid-none = ภาพเดียว
grid-five-starts = จุดเริ่มห้าจุด จากจุดเอกฐานถึงจุดที่ดีที่สุด
grid-six-starts = จุดเริ่มหกจุด จากจุดเอกฐานถึงจุดที่ดีที่สุด
grid-four-blades = ใบมีดสี่ขนาด จากเล็กเกินไปจนพอ
grid-six-rises = ความชันหกค่า ชันขึ้นเรื่อย ๆ
grid-starts-and-blades = จุดเริ่มสามจุดกับใบมีดสองขนาด
notice-compare-in-grid = ตารางภาพมีแผงที่สองไม่ได้ ให้เอาตารางภาพออกก่อน
notice-step-has-export-words = ขั้นนี้ใช้ข้อความและขนาดตัวอักษรที่เลือกไว้ครั้งล่าสุดสำหรับการส่งออก
added-grid = ตาราง: { $keys }
added-grid-remove = เอาตารางภาพออก
added-marks = { $count } เครื่องหมาย
added-marks-remove = ลบเครื่องหมายของมุมมองนี้
added-colors = สี
added-colors-remove = ใช้สีตามสไตล์
command-mark-a-point = ทำเครื่องหมายที่จุด…
dialog-title-mark = เครื่องหมาย
mark-name = เครื่องหมายที่ { $mark }
mark-label = ป้าย
mark-label-hint = ป้าย ใส่สูตรใน $$…$$
mark-place = ตำแหน่ง
mark-point = จุด
mark-cell = เซลล์
mark-done = เสร็จ
mark-delete = ลบเครื่องหมาย
preview-size = { $pixels } พิกเซล
preview-size-on-paper = { $pixels } พิกเซล หรือ { $centimetres } ซม. บนกระดาษ
preview-table = { $rows } แถว ประกอบด้วย { $columns }
preview-nothing = ไม่มีตัวอย่างให้แสดง
preview-drawing = กำลังวาด…
preview-name = ตัวอย่าง

## Dialogs: lessons

gallery-loaded = { $title }: { $note }
gallery-the-guided-tour = พาชม
gallery-eight-exercises = แบบฝึกหัดแปดข้อ
gallery-these-examples = ตัวอย่างเหล่านี้
gallery-as-a-lesson = เปิดเป็นบทเรียน
hand-out-slides = สไลด์
hand-out-slides-help = ไฟล์ PDF ที่มีสไลด์ 16 : 9 ขั้นละหนึ่งแผ่น โดยซ่อนคำตอบของคำถามไว้
hand-out-worksheet = ใบงาน
hand-out-worksheet-help = ไฟล์ PDF ขาวดำ หน้าละสองหรือสามขั้น พร้อมที่ว่างให้เขียน
hand-out-answer-key = เฉลย
hand-out-key-help = ใบงานที่มีคำตอบทุกข้อ และเฉลยของแบบฝึกหัดแต่ละข้อ
hand-out-web-page = หน้าเว็บ
hand-out-page-help = ไฟล์ HTML ไฟล์เดียวที่เปิดบทเรียนนี้พร้อมแถบเลื่อนที่ใช้งานได้ โดยไม่ต้องต่อเครือข่าย นักเรียนบันทึกผลงานเป็น PDF ได้ ผลงานนั้นเป็นบันทึกการฝึก ไม่ใช่ข้อสอบ เพราะคำตอบอยู่ในหน้าเว็บและนักเรียนเริ่มใหม่ได้
hand-out-page-storage = เบราว์เซอร์อาจลบผลงานที่เก็บไว้ และ Safari จะลบภายในหนึ่งสัปดาห์ โปรดให้นักเรียนบันทึก PDF และบันทึกบทเรียนของคุณเป็นไฟล์
hand-out-lacks-font = นักเรียนจะเห็นเป็นกล่องสี่เหลี่ยม เพราะ{ $place } มีอักขระ เช่น { $characters } ซึ่งหน้าเว็บไม่มีแบบอักษรรองรับ ให้แจกเป็น PDF แทน
hand-out-paper = กระดาษ
step-title-hint = หัวข้อ
step-note-hint = สิ่งที่ควรสังเกต เขียนสูตรไว้ระหว่างเครื่องหมาย $$ เช่น $$\frac{ "{p}" }{ "{q}" }$$
step-question-hint = เมื่อมีคำถาม คำตอบในภาพจะถูกซ่อน
step-answer-hint = แสดงหลังตอบคำถามแล้ว และในเฉลย
step-preview-with-the-answer = แสดงตัวอย่างพร้อมคำตอบ
step-goal = เป้าหมาย เพื่อให้เป็นแบบฝึกหัด
step-no-goal = ไม่มี
step-free-sliders = ค่าที่นักเรียนปรับได้
step-done = เสร็จ
step-solvable = ข้อนี้มีคำตอบ และค่าเริ่มต้นยังไม่ใช่คำตอบ
hand-out-needs-page = หน้าเว็บนี้สร้างจากหน้าเปล่า billiard-mower.html ซึ่งไม่ได้ติดตั้งไว้ในเครื่องนี้ ไฟล์ดังกล่าวมากับ .deb และ zip หรือสร้างได้ด้วย "packaging/build web" โปรดเลือกไฟล์นั้น:
hand-out-use-page = ใช้ไฟล์นี้

## Help

help-version = เวอร์ชัน { $version }
help-the-idea = แนวคิด
help-the-idea-text = เครื่องตัดหญ้าเริ่มที่ $(a, 0)$ ด้วยความชัน $p/q$ และสะท้อนเหมือนลูกบิลเลียด โดยตัดหญ้าทุกจุดที่อยู่ใกล้กว่า $r$ สนามถูกปกคลุมก็ต่อเมื่อ $r$ มากกว่ารัศมีปกคลุม $r_cov$
help-exact-values = ค่าแม่นตรง
help-exact-values-text = พิมพ์ทศนิยม เศษส่วนเช่น 1/3 หรือรากเช่น 1/(2*sqrt(89)) ลงในช่อง แล้วกด Enter
help-mouse = เมาส์
help-mouse-text = ลากจุดเริ่มไปตามขอบ หรือลากลูกศรเพื่อเล็ง ลากขอบใบมีดเพื่อตั้งรัศมี คลิกจุดไกลสุดเพื่อไปยังจุดนั้น หรือคลิกสูตรเพื่อคัดลอกค่า หมุนล้อเพื่อซูม ลากเพื่อเลื่อนภาพ และดับเบิลคลิกเพื่อคืนค่า ในกราฟให้ลากเพื่อตั้งค่า และลากด้วยปุ่มขวาเพื่อเลื่อนภาพ วางเอกสาร หรือ PNG หรือ SVG ที่ส่งออกไว้ ลงบนหน้าต่างเพื่อเปิด คลิกขวาหรือกดค้างเพื่อทำเครื่องหมายที่จุดหรือเซลล์ ลากป้ายเพื่อย้าย หรือคลิกป้ายเพื่อแก้ไข
help-keyboard = แป้นพิมพ์
help-keyboard-text = ปุ่ม Tab ใช้ย้ายระหว่างตัวควบคุม ปุ่มลูกศรใช้ปรับแถบเลื่อนและเลื่อนภาพ กด Shift ด้วยเพื่อปรับทีละสิบเท่า ปุ่มตัวอักษรและตัวเลขใช้ได้เมื่อโฟกัสอยู่ที่ภาพหรือแถบเลื่อน คลิกภาพหรือกด Escape เพื่อให้โฟกัสอยู่ที่ภาพ Tab ไปยังเครื่องหมายแต่ละอันได้ด้วย ปุ่มลูกศรย้ายป้าย Enter แก้ไข และ Delete ลบ
help-lessons = บทเรียน
help-lessons-text = “เพิ่มในบทเรียน” จะเก็บภาพไว้เป็นหนึ่งขั้น ซึ่งใส่คำอธิบาย คำถาม หรือเป้าหมายได้ “นำเสนอ” จะแสดงทีละขั้น และ “แจก” จะสร้างเป็นสไลด์ ใบงาน หรือหน้าเว็บ
help-credit = ที่มา
help-credit-text = เนื้อหาคณิตศาสตร์มาจากบทความ “Billiard Lawn Mowers” โดย Natnaree Sriprasert และ Sangsan Warakkagun
help-download-the-licences = ดาวน์โหลดสัญญาอนุญาต
help-languages = ภาษา
help-languages-text = เลือกภาษาได้ในเมนูมุมมอง คำแปลภาษาไทย สเปน และเยอรมันสร้างโดยเครื่อง และยังไม่ผ่านการตรวจจากเจ้าของภาษา
help-shortcut = { $command }: { $keys }

## The web page itself

page-starting = กำลังเริ่ม…
page-damaged = ไฟล์นี้ไม่ครบหรือเสียหาย โปรดโหลดหน้าใหม่ หรือขอไฟล์ใหม่
page-stopped = โปรแกรมหยุดทำงาน โปรดโหลดหน้าใหม่ ค่าตั้งของคุณอยู่ในที่อยู่ของหน้า
page-lost-webgl = เบราว์เซอร์หยุดให้ใช้ WebGL โปรดโหลดหน้าใหม่ ค่าตั้งของคุณอยู่ในที่อยู่ของหน้า
page-needs-webassembly = หน้านี้ต้องใช้เบราว์เซอร์ที่ใหม่กว่า และเปิดใช้ WebAssembly
page-blocked-by-host = นโยบายเนื้อหาของเว็บไซต์นี้บล็อก WebAssembly หรือสไตล์ของหน้านี้ โปรดดาวน์โหลดหน้านี้ไปเปิดบนคอมพิวเตอร์ หรือขอให้นำไปไว้ที่เว็บไซต์อื่น
page-needs-webgl = หน้านี้ต้องใช้ WebGL ซึ่งเบราว์เซอร์นี้ไม่มีหรือปิดไว้ โปรดเปิดการเร่งกราฟิก หรือลองเบราว์เซอร์อื่น
page-failed = เริ่มโปรแกรมไม่ได้:
page-storage-full = พื้นที่เก็บข้อมูลของเบราว์เซอร์นี้เต็ม
page-storage-blocked = เบราว์เซอร์นี้ไม่ให้หน้าเว็บเก็บข้อมูล
page-cut-off = หน้านี้ไม่ครบ จึงทำสำเนาไม่ได้
page-unreadable-file = เบราว์เซอร์อ่านไฟล์ไม่ได้
page-clipboard-without-images = ไม่ได้คัดลอก เพราะเบราว์เซอร์ไม่รับภาพจากหน้านี้ โปรดส่งออกเป็น PNG แทน
page-clipboard-in-frame = ไม่ได้คัดลอก เพราะเฟรมของหน้านี้ไม่มีสิทธิ์ clipboard-write โปรดส่งออกเป็น PNG แทน
page-progress-name = กำลังเริ่ม
page-scripts-do-not-run = หน้านี้ต้องใช้ JavaScript ซึ่งไม่ทำงานอยู่ อาจถูกปิดไว้ หรือถูกบล็อกโดยโปรแกรมแสดงตัวอย่างหรือนโยบายเนื้อหาของเว็บไซต์นี้ โปรดเปิดหน้านี้ในเบราว์เซอร์จากเว็บโฮสต์ทั่วไป
page-typing-name = การพิมพ์

## View: the map

map-too-small = ใบมีดเล็กเกินไปสำหรับแผนที่
legend-unfinished = ไม่เสร็จภายในระยะ { $limit }
map-pixel = หนึ่งพิกเซลคือค่าเฉลี่ยของเส้นทางไม่เกินสี่เส้นที่มีมุมออกใกล้กัน แถบที่บางมากจึงอาจจางลง เมื่อซูมเข้า หนึ่งพิกเซลคือหนึ่งเส้นทาง
legend-still-to-search = สีจาง: ยังต้องค้นต่อ
legend-not-ruled-out = ยังไม่ถูกตัดออก
legend-shortest-sampled = เส้นทางที่สั้นที่สุดจากด้าน (จากตัวอย่าง)
map-label = แผนที่
map-subject = ระยะทางที่ใช้ตัดหญ้าจนเสร็จ สำหรับทุกมุมออกและทุกจุดเริ่มบนขอบล่าง
map-hint = ชี้ที่แผนที่เพื่อดูเส้นทาง แล้วคลิกหรือลากเพื่อใช้เส้นทางนั้น หมุนล้อเพื่อซูม
map-horizontal = เส้นทางแนวนอนเริ่มจากขอบซ้าย จึงไม่อยู่บนแผนที่นี้
legend-best-from-bottom = เส้นทางที่ดีที่สุดจากขอบล่าง
legend-current-path = เส้นทางนี้
map-finishes = จากจุดเริ่มและมุมออกนี้ ตัดเสร็จเมื่อวิ่งได้ระยะ { $length }
map-does-not-finish = จากจุดเริ่มและมุมออกนี้ ตัดไม่เสร็จภายในระยะ { $limit }
map-never-finishes = จากจุดเริ่มและมุมออกนี้ ไม่มีวันตัดได้ทั่วทั้งสนาม
map-too-small-detail = เส้นทางอาจมีมากกว่า 5{ "\u00A0" }000 ท่อน ลองเพิ่มค่า $r$
map-statement = แต่ละจุดคือหนึ่งเส้นทาง และสีบอกระยะทางที่วิ่งจนตัดหญ้าส่วนสุดท้าย
map-gaps = เมื่อความชันใกล้เศษส่วนอย่างง่าย เส้นทางส่วนใหญ่จะเกือบซ้ำรอยเดิมและเสร็จช้า แต่แถบบาง ๆ ในบริเวณนั้นเสร็จเร็วที่สุด
map-preview-finishes = เสร็จที่ระยะ { $length }
map-preview-unfinished = ระยะเกิน { $limit }
map-preview-never = ไม่มีวันเสร็จ
map-preview-path = { $start }, { $heading }

## Proofs

proof-no-head = บทพิสูจน์ต้องขึ้นต้นด้วย "billiard-mower proof 1"
proof-newer-version = บทพิสูจน์นี้มาจาก billiard-mower รุ่นใหม่กว่า รุ่นนี้อ่านได้เฉพาะรูปแบบรุ่น 1 จึงต้องอัปเกรดก่อนตรวจ
proof-compressed = ไฟล์ถูกบีบอัด เช่น ด้วย gzip หรือ zip ให้แตกไฟล์ก่อน หรือส่งต่อเข้า "verify -"
proof-utf16 = เป็นข้อความแบบ UTF-16 ให้บันทึกเป็น UTF-8
proof-carriage-returns = บรรทัดลงท้ายด้วย CR อย่างเดียว ให้บันทึกโดยใช้ LF หรือ CRLF
proof-expected = ตรงนี้ควรเป็นบรรทัดที่ขึ้นต้นด้วย "{ $word }"
proof-bad-line = บรรทัดนี้ไม่ใช่ x, u หรือจุด หรือมีจำนวนที่ใช้ไม่ได้
proof-past-a-limit = เกินขีดจำกัดข้อใดข้อหนึ่ง: แบ่งครึ่ง 120 ครั้ง จำนวนละ 60 อักขระ บรรทัดละ 1{ "\u00A0" }000 อักขระ รวม 2 GB สนาม 100 : 1 หรือความยาว 20{ "\u00A0" }000 เท่าของด้านสั้น
proof-point-outside = จุดอยู่นอกสนาม
proof-not-ruled-out = จุดนี้ตัดกล่องของมันออกไม่ได้
proof-cut-short = บทพิสูจน์จบก่อนที่จะตัดออกครบทุกกล่อง
proof-extra-line = ตัดออกครบทุกกล่องแล้ว บรรทัดนี้จึงเกินมา
proof-too-large = บทพิสูจน์จะใหญ่กว่า { $megabytes } MB ใบมีดที่ใหญ่ขึ้นจะมีบทพิสูจน์เล็กลง
proof-rejected = ตัวตรวจไม่ยอมรับบรรทัดที่ { $line } ของบทพิสูจน์: { $fault }
proof-nothing-to-prove = ไม่มีสิ่งที่ต้องพิสูจน์ เพราะขอบเขตล่างเป็น 0
proof-all-ties = พิสูจน์ความยาวใดไม่ได้เลย เพราะแม้แต่เส้นทางที่สั้นที่สุดก็ใกล้กรณีพอดีจนอยู่ในระดับการปัดเศษ ลองใช้ใบมีดที่เล็กลงเล็กน้อย
proof-proved = พิสูจน์แล้วด้วยเลขคณิตแม่นตรง: ไม่มีเส้นทางบิลเลียดที่เริ่มจากขอบและปกคลุมสนามได้ด้วยระยะ { $length } หรือสั้นกว่า
proof-lower-at-tie = มีเส้นทางที่ต่างจากกรณีพอดีเพียงเศษจากการปัด บทพิสูจน์จึงไปได้ไม่ไกลกว่านี้
proof-lower-than-formula = ขอบเขตที่สูงกว่ามาจากสูตรสำหรับทุกเส้นทางบิลเลียด และไม่ได้เป็นส่วนหนึ่งของบทพิสูจน์นี้
proof-best-is-measured = ส่วนที่ว่าเส้นทางที่ดีที่สุดปกคลุมได้นั้นวัดด้วยเลขจุดลอยตัว เนื้อหานี้อยู่นอกเหนือบทความ
notice-proving-cancelled = หยุดการพิสูจน์แล้ว
notice-proved = พิสูจน์ขอบเขตล่าง { $length } สำหรับ { $blade } แล้ว ตัวตรวจยอมรับครบทั้ง { $points } จุดของบทพิสูจน์
notice-how-to-verify = ตรวจได้ด้วยคำสั่ง "billiard-mower verify"
dialog-title-save-proof = บันทึกบทพิสูจน์
search-button-prove-the-bound = พิสูจน์ขอบเขต
search-button-prove = พิสูจน์
search-button-save-the-proof = บันทึกบทพิสูจน์…
search-button-proof = บทพิสูจน์…

## Lessons: a student's work

noun-progress = สถานะ
work-not-yet = ยังไม่สำเร็จ
work-solved = ทำสำเร็จ
work-shown = ดูเฉลยแล้ว
work-score = ทำแบบฝึกหัดสำเร็จ { $solved } จาก { $count } ข้อ
work-not-kept = เก็บผลงานของคุณไว้ที่นี่ไม่ได้ โปรดบันทึกเป็น PDF ก่อนออก
present-met-after-showing = ถูกต้อง แต่ได้ดูเฉลยก่อนแล้ว
notice-refused-and-dropped = ยังไม่ได้ดำเนินการ { $reason } จึงกลับไปใช้ค่าเดิม
work-name = ชื่อของคุณ (ไม่บังคับ)
work-name-by-hand = PDF ไม่มีแบบอักษรสำหรับชื่อนี้ จึงเว้นบรรทัดไว้ให้เขียนชื่อเอง
work-file-name = ผลงานของฉัน
work-save = บันทึกผลงานของฉัน
work-save-help = บันทึกเป็น PDF เพื่อให้คุณนำไปส่งเอง ไม่มีการส่งข้อมูลไปที่ใด
work-may-be-erased = เบราว์เซอร์อาจลบผลงานที่เก็บไว้ Safari จะลบหลังหนึ่งสัปดาห์ หรือเร็วกว่านั้นหากหน้านี้อยู่ในเว็บไซต์อื่น โปรดบันทึก PDF ก่อนออก
work-step-with-state = { $title }: { $state }
work-start-again = เริ่มใหม่…
work-start-again-question = ผลงานทั้งหมดของบทเรียนนี้ที่เก็บไว้ที่นี่จะถูกลบ
work-erase = ลบ
work-show-question = ผลงานของคุณจะระบุว่าดูเฉลยแล้ว และจะไม่นับว่าทำข้อนี้สำเร็จ
work-keep-trying = ลองต่อ
work-show-solution = แสดงเฉลย
dialog-title-work = ผลงานของคุณ
dialog-title-steps = ขั้นทั้งหมด
dialog-title-show-solution = แสดงเฉลยหรือไม่
work-answer-shown = ดูคำตอบแล้ว
work-answer-not-shown = ยังไม่ได้ดูคำตอบ
work-record-name = ผลงานของ { $name }
work-record-caveat = เอกสารนี้เป็นบันทึกการฝึกที่สร้างบนอุปกรณ์ของนักเรียนเอง ไม่ใช่ข้อสอบ
lesson-untitled = บทเรียน
lesson-key-title = { $title }: เฉลย

## Languages

translation-syntax = ไม่ถูกต้องตามไวยากรณ์ Fluent โปรดตรวจวงเล็บปีกกา เครื่องหมาย = และการเยื้อง
translation-malformed = { $id } มีสูตรที่ไม่มี $$ ปิด หรือมีวงเล็บปีกกาครอบสิ่งที่ไม่ใช่อาร์กิวเมนต์
translation-twice = มี { $id } สองครั้ง
translation-unknown-id = โปรแกรมไม่มีข้อความชื่อ { $id }
translation-unknown-argument = { $id } ไม่มีอาร์กิวเมนต์ชื่อ { $name }
translation-dropped-argument = { $id } ขาดอาร์กิวเมนต์ { $name } ให้คัดลอกจากฉบับภาษาอังกฤษ
translation-unknown-formula = สูตร { $formula } ไม่ใช่สูตรของโปรแกรม โปรดคัดลอกจากฉบับภาษาอังกฤษ
noun-language = ภาษา
language-label-en = English
language-label-th = ไทย
language-label-es = Español
language-label-de = Deutsch
translation-not-utf8 = ไฟล์คำแปลต้องบันทึกเป็น UTF-8
notice-translation-opened = กำลังทดลองใช้คำแปลนี้ มี { $count } ข้อความ และขาด { $missing } ข้อความ
translation-too-large = ไฟล์คำแปลมีขนาดได้ไม่เกิน 2 MB
menu-language = ภาษา (Language)

## Spoken: formulas

spoken-covering-radius = รัศมีปกคลุม
spoken-fractional-part = ส่วนทศนิยมของ p คูณ a
spoken-in-braces = p a ในวงเล็บปีกกา
spoken-max = ค่าสูงสุดของ
spoken-min = ค่าต่ำสุดของ
spoken-equals = เท่ากับ
spoken-about = ประมาณ
spoken-not-equal = ไม่เท่ากับ
spoken-less = น้อยกว่า
spoken-greater = มากกว่า
spoken-at-most = น้อยกว่าหรือเท่ากับ
spoken-at-least = มากกว่าหรือเท่ากับ
spoken-plus = บวก
spoken-minus = ลบ
spoken-times = คูณ
spoken-over = ส่วน
spoken-root = รากที่สองของ
spoken-degrees = องศา
spoken-sub = ห้อย
spoken-power = ยกกำลัง
spoken-open = วงเล็บเปิด
spoken-close = วงเล็บปิด
spoken-bar = ขีด
spoken-squared = ยกกำลังสอง

## Spoken: pictures

describe-no-gaps = มองไม่เห็นช่องว่าง
describe-specks = ช่องว่างเป็นเพียงจุดเล็กจิ๋ว
describe-very-small-gaps = ช่องว่างมีขนาดเล็กมาก
describe-small-gaps = ช่องว่างมีขนาดเล็ก
describe-medium-gaps = ช่องว่างมีขนาดปานกลาง
describe-large-gaps = ช่องว่างมีขนาดใหญ่
describe-mostly-gaps = สนามส่วนใหญ่ยังไม่ถูกตัด
describe-shrinking = ช่องว่างกำลังเล็กลง
describe-growing = ช่องว่างกำลังใหญ่ขึ้น
describe-steady = ช่องว่างแทบไม่เปลี่ยน
describe-lawn = สนามที่มองจากด้านบน เส้นทางออกจากจุดเริ่มและสะท้อนจากขอบหนึ่งไปอีกขอบหนึ่ง เกิดเป็นเส้นขนานสองชุด หญ้าที่อยู่ไกลจากทุกเส้นจะเหลือเป็นช่องว่าง
describe-mowing = สนามที่มองจากด้านบน มีใบมีดกลมอยู่ระหว่างทาง ด้านหลังเป็นรอยตัดที่กว้างเท่าใบมีด
describe-construction = สนามที่แบ่งเป็นตารางของเซลล์ขนาดเท่ากัน เซลล์หนึ่งมีสี่เหลี่ยมด้านขนาน ซึ่งถูกสะท้อนไปยังเซลล์ข้างเคียงจนได้วงโคจรทั้งหมด
describe-unfolding = มีสองภาพ ภาพแรกเป็นรังสีเส้นตรงพาดผ่านตารางของสนามที่สะท้อนต่อกัน ภาพที่สองเป็นรังสีเดิมที่พับลงในสนามเดียวจนเป็นเส้นทางที่สะท้อนไปมา
describe-symmetry = ขอบล่างที่แบ่งเป็นส่วนเท่า ๆ กัน แต่ละส่วนมีการสะท้อนหนึ่งครั้ง ด้านล่างเป็นท่อนจากจุดสะท้อนข้างเคียงที่ล้อมเป็นสี่เหลี่ยมด้านขนาน
describe-cell = เซลล์หนึ่งของตาราง พร้อมสี่เหลี่ยมด้านขนาน $PQRS$ ที่วงโคจรสร้างขึ้น มีเส้นตั้งฉากไปยังด้าน $PS$ และ $PQ$ ลากจากมุมล่างทั้งสองคือ $A$ และ $B$ และจากจุดกึ่งกลางของเซลล์
describe-torus = สนามที่สะท้อนกันสี่ผืนต่อกันเป็นทอรัส เส้นทางพาดผ่านเป็นเส้นตรงเส้นเดียว ซึ่งปรากฏเป็นเส้นขนานที่ห่างเท่ากัน
describe-shortest = เส้นจำนวนที่ทำเครื่องหมายขอบเขตไว้ ด้านล่างเป็นสนามเล็ก ๆ ผืนละหนึ่งการปกคลุมแบบคาบที่สั้นที่สุด
describe-any-path = สนามที่แสดงเส้นทางที่ดีที่สุด และแท่งเปรียบเทียบความยาวของเส้นทางนี้กับอีกสี่ค่า
describe-map = แผนภาพที่มีมุมออกเป็นแกนนอนและจุดเริ่มเป็นแกนตั้ง ระบายสีตามระยะที่ใช้ตัดจนเสร็จ เส้นทางส่วนใหญ่ในแถบแนวตั้งที่ความชันอย่างง่ายตัดไม่เสร็จภายในระยะจำกัด ส่วนเส้นทางที่สั้นที่สุดเป็นแถบบางที่เอียง
describe-slopes = ตารางของจุด จุดละหนึ่งความชัน โดยมี $q$ เป็นแกนนอนและ $p$ เป็นแกนตั้ง เส้นโค้งรอบจุดกำเนิดแบ่งความชันที่สั้นเกินไปออกจากความชันที่ปกคลุมได้
describe-length = กราฟของความยาวเทียบกับรัศมีใบมีด การปกคลุมแบบคาบที่สั้นที่สุดลดลงเป็นขั้นบันไดเมื่อใบมีดใหญ่ขึ้น และอยู่เหนือเส้นขอบเขตที่โค้งเรียบเสมอ
describe-length-with-any = กราฟของความยาวเทียบกับรัศมีใบมีด ของการปกคลุมแบบคาบที่สั้นที่สุด เส้นทางบิลเลียดที่สั้นที่สุดจากด้าน ขอบเขตล่าง และแถวขนาน
describe-radius = กราฟของรัศมีปกคลุมเทียบกับจุดเริ่ม เป็นเส้นฟันปลาที่ทุกซี่เท่ากัน และมีเส้นแนวนอนแทนใบมีด
describe-area = กราฟของพื้นที่ที่ตัดไม่ถึงเทียบกับรัศมีใบมีด เส้นโค้งลดจากทั้งสนามลงจนเป็นศูนย์
describe-finish = กราฟของรัศมีปกคลุมเทียบกับระยะทางที่วิ่ง เส้นโค้งลดลงเป็นขั้นบันได และมีเส้นแนวนอนแทนใบมีด
