[TITLE]
Tutorial
A pump, a ring with a water tower, and a long branch uphill to node A

[CONSUMPTION]
; node, number of categories; then a row for each category:
;       m3/h  hour  day  leak  corr  growth
PERS    0  ; delivery side of the pump
A       1  ; on a hill, at the end of an old and narrow main
         6.5    01   00    00    00      00
B       1
         4.0    01   00    00    00      00
C       1
         7.0    01   00    00    00      00
D       1
         8.0    01   00    00    00      00
E       1
         7.0    01   00    00    00      00
F       1
         6.0    01   00    00    00      00
G       1
         7.0    01   00    00    00      00
H       2
         6.0    01   00    00    00      00
         3.0    02   00    00    00      00
I       1
         7.0    01   00    00    00      00
J       2
         8.0    01   00    00    00      00
         5.0    02   00    00    00      00
K       2
         8.0    01   00    00    00      00
         4.0    02   00    00    00      00
L       1
         2.0    01   00    00    00      00
M       1
         2.0    01   00    00    00      00
N       1
         1.0    01   00    00    00      00
O       1
         2.0    01   00    00    00      00
P       1  ; one farm on a wide pipe, where the water grows old
         0.1    01   00    00    00      00
Q       1
         3.0    01   00    00    00      00

[TANKS]
; name     head  lowest  highest  diameter
KELDER      1.0                             ; clear-water cellar, a fixed head
TOREN      41.0    38.0     43.0      12.0  ; water tower

[PIPES]
; name  from    to         mm      m  k (mm)
L1      PERS    B         250    280    0.10
L2      B       C         200    330    0.10
L3      C       D         200    340    0.10
L4      D       E         200    340    0.10
L5      E       F         150    310    0.10
L6      B       I         150    320    0.20
L7      I       H         150    330    0.20
L8      H       G         150    330    0.20
L9      G       F         100    320    0.20
L10     B       J         150    380    1.00
L11     J       K         100    340    1.00
L12     K       F         100    320    1.00
L13     J       D         100    370    1.00
L14     K       G         100    290    1.00
L15     E       TOREN     200    270    0.10
L16     F       L         100    310    2.00
L17     L       M          80    300    2.00
L18     M       A          60    310    2.00  ; the bottleneck
L19     M       N          58    290    0.05
L20     C       O         102    270    0.05
L21     O       P         102    280    0.05
L22     O       Q         102    530    0.05
L23     Q       D         102    270    0.05

[PUMPS]
; name  from    to      curve
POMP    KELDER  PERS        1

[END]
