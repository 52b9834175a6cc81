; The console's registers, for the firmware and the test ROMs.

.ifndef PPUCTRL

PPUCTRL   = $2000
PPUMASK   = $2001
PPUSTATUS = $2002
OAMADDR   = $2003
OAMDATA   = $2004
PPUSCROLL = $2005
PPUADDR   = $2006
PPUDATA   = $2007

PULSE1    = $4000               ; four registers each
PULSE2    = $4004
TRIANGLE  = $4008
NOISE     = $400C
DMC       = $4010
OAMDMA    = $4014
APUSTATUS = $4015
JOY1      = $4016
JOY2      = $4017
APUFRAME  = $4017

.endif
