(hash-count (for/fold ([table (hash)]) ([i size]) (hash-set table (list i 'key) i)))
