; Surveyed in spring
[TITLES]
The village
by the river ; not part of the title

[CONSUMPTION]
Kerk     2 ; the square
  3.60   01  1  01  09  02 ; houses
  1.8    00  0  0   0   0
Molen    1
  7.2    2   0  0   0   0
PERS     0
LAAG     0

[TANKS]
PS       2.0
LUCHT    3
TOREN    40  33  47  24
KELDER   39.5  03

[PIPES]
;name  from   to      mm    m       k
L1     pers   KERK    200   600.00  0.10       ; the main
L2     Kerk   Molen   100   250     0.2   1.5
L3     Kerk   TOREN   150   300     0.1   CV
L4     Molen  KELDER  100   700     0.2   2  cv

[PUMPS]
POMP   PS     PERS    5

[HYDRANT]
BK1    Molen  LUCHT   1

[VALVES]
REDUC  Molen  LAAG    100   PRV  22

[SURVEY]
kept for another program

[END]
not read
