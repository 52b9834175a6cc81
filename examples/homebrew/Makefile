# A cc65 game with three kinds of test. Needs cc65, dotclock and ImageMagick.

DOTCLOCK ?= dotclock

build/game.nes:

build/%.nes: %.s rules.s nrom.cfg
	mkdir -p build
	ca65 -o build/$*.o $*.s
	ca65 -o build/$*.rules.o rules.s
	ld65 -C nrom.cfg -o $@ build/$*.o build/$*.rules.o

build/walk.png: build/game.nes walk.input
	$(DOTCLOCK) run build/game.nes --input walk.input --frames 200 \
		--screenshot $@ --dump-ram build/walk.ram

test: build/rules_test.nes build/walk.png
	$(DOTCLOCK) test build/rules_test.nes --junit build/results.xml
	test $$(od -An -tu1 -N1 build/walk.ram) = 232
	compare -metric AE -fuzz 10% walk.png build/walk.png build/difference.png

# Makes the present picture the expected one.
accept: build/walk.png
	cp build/walk.png walk.png

.PHONY: test accept
