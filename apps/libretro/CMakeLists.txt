# The libretro core.
