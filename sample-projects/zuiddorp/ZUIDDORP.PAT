[TIMES]
PATTERN TIMESTEP 1

[PATTERNS]
; From midnight, twelve hours a row.
01   0.42  0.27  0.22  0.21  0.24  0.42  1.00  1.68  1.78  1.50  1.32  1.20
01   1.18  1.10  1.00  0.98  1.08  1.32  1.52  1.42  1.22  1.12  1.06  0.74  ; households
02   0.30  0.25  0.25  0.25  0.25  0.30  0.50  0.90  1.40  1.70  1.80  1.80
02   1.90  1.80  1.70  1.60  1.50  1.40  1.10  0.90  0.80  0.70  0.50  0.40  ; shops, offices and care
03   0.30  0.30  0.30  0.30  0.30  0.40  1.00  1.60  1.90  1.90  1.90  1.80
03   1.50  1.80  1.90  1.80  1.50  1.00  0.60  0.50  0.40  0.40  0.30  0.30  ; industry in day shifts
04   0.30  0.30  0.30  0.30  0.50  1.40  2.20  2.00  1.30  1.00  0.90  0.90
04   0.90  0.90  0.90  1.00  1.50  2.20  1.90  1.20  0.80  0.60  0.40  0.30  ; farms, with two milking times
05   0.80  0.80  0.80  0.80  0.80  0.80  1.00  1.00  1.00  1.00  1.00  1.00
05   1.00  1.00  1.00  1.00  1.00  1.00  1.40  1.40  1.40  1.40  0.80  0.80  ; process water, with cleaning in the evening
06   0.60  0.60  0.60  0.60  0.60  0.60  0.60  1.00  1.00  1.00  1.00  1.00
06   1.00  1.00  1.00  1.00  1.00  1.00  1.00  1.00  1.00  1.00  1.00  0.60  ; price of electricity, lower at night

[DAYFACTORS]
;     Mon   Tue   Wed   Thu   Fri   Sat   Sun
01   1.03  1.00  0.99  0.99  1.00  1.04  0.95  ; households
02   1.10  1.20  1.20  1.20  1.15  0.75  0.40  ; businesses

[LEAKAGE]
; Percent of what is delivered.
01     7  ; districts with cast iron
02     3  ; newer districts

[CORRECTION]
01  1.10  ; households use more in summer
02  0.95  ; industry uses less

[RELATIVE GROWTH]
; The first year of each period, then the percentage a year.
01   2020  2030  2040
01    0.3   0.2   0.0  ; existing districts
02   2020  2030  2040
02    2.0   1.0   0.2  ; new estates
03   2020  2030  2040
03    1.0   0.5   0.0  ; industry
