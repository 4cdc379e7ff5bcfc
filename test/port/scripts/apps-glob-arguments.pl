# Arguments are passed as globs, as in Perl 4.
sub swap_ends {
    local (*items, *count) = @_;
    @items[0, -1] = @items[-1, 0];
    $count = @items;
}
@letters = qw(a b c);
swap_ends(*letters, *total);
print "@letters $total [@items]\n";
