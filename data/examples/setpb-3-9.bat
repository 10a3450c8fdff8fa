tails 3 8,9,10,x,x rt
basediag 1 1 7 0 bt
gluediags inempty bt rt diag
