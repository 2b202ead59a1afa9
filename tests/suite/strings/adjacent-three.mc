char *s = "a""b"
          "c";
