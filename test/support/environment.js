process.env.PERLTK_DISPLAY = 'headless';
