# Accessors that are made in a loop, with names that widgets have too.
package Entry;
use strict;
for my $field (qw(index title)) {
    no strict 'refs';
    *{$field} = sub { my $self = shift; $self->{$field} = shift if @_; $self->{$field} };
}

package main;
my $entry = bless {}, 'Entry';
$entry->index(3);
$entry->index(4);
print $entry->index, "\n";
