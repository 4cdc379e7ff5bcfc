# A program that looks through @INC finds Perl's own folders there, after its own.
use strict;
use lib '/no/such/folder';
print "$INC[0]\n";
print((grep { -f "$_/strict.pm" } @INC) ? "found\n" : "missing\n");

# What is loaded from them still works.
my $module = join '::', 'Text', 'Abbrev';
eval "require $module" or die $@;
print join(' ', sort keys %{ Text::Abbrev::abbrev('get') }), "\n";
