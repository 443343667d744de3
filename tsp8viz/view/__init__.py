"""Pictures and widgets. A step becomes a scene, which matplotlib or the browser then paints."""
