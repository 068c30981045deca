A village with one of everything ; row 1
DORP.BAS
DORP.PAT
DORP.STF
DORP.WQI

DORP.XY
DORP.PHF
DORP.CON
