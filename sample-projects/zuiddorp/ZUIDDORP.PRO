Zuiddorp: an invented river town, on a summer Monday and Tuesday in 2030
ZUIDDORP.BAS
ZUIDDORP.PAT
ZUIDDORP.STF
ZUIDDORP.WQI

ZUIDDORP.XY
ZUIDDORP.PHF
ZUIDDORP.CON
