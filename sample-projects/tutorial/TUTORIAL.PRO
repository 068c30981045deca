Tutorial: a small town whose farthest street is short of pressure
TUTORIAL.BAS
TUTORIAL.PAT
TUTORIAL.STF


TUTORIAL.XY
TUTORIAL.PHF
TUTORIAL.CON
