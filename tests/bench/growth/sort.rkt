(length (sort (for/list ([i size]) (modulo (* i 7919) 1000003)) <))
