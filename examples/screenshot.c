/* Runs a game for two seconds and saves its picture.
 *
 *     cc screenshot.c $(pkg-config --cflags --libs dotclock) -o screenshot
 *     ./screenshot OUT.ppm [GAME] */
#include <dotclock.h>

#include <stdio.h>

static bool read_game(const char *path, dc_bytes *image)
{
    static uint8_t content[16 << 20];
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    *image = (dc_bytes){content, fread(content, 1, sizeof content, file)};
    return fclose(file) == 0;
}

static bool write_ppm(const char *path, const uint32_t *picture)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        return false;
    fprintf(file, "P6 %d %d 255\n", DC_WIDTH, DC_HEIGHT);
    for (int i = 0; i < DC_WIDTH * DC_HEIGHT; i++)
        fwrite((uint8_t[]){picture[i] >> 16, picture[i] >> 8, picture[i]}, 3, 1, file);
    return fclose(file) == 0;
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        fputs("usage: screenshot OUT.ppm [GAME]\n", stderr);
        return 2;
    }
    dc_bytes image = dc_demo_image();
    if (argc > 2 && !read_game(argv[2], &image)) {
        perror(argv[2]);
        return 1;
    }

    dc_error error;
    dc_console *console = dc_open(image.data, image.size, NULL, &error);
    if (!console) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    for (int frame = 0; frame < 120; frame++)
        dc_run_frame(console);

    bool written = write_ppm(argv[1], dc_picture(console));
    if (!written)
        perror(argv[1]);
    dc_close(console);
    return !written;
}
