# Values as tokens, and back. ../messages.ts has the table of tokens, and ../copies.ts says how long a copy
# lasts.
package PerlTkTs;
use strict;
no warnings;
use B ();
use Scalar::Util qw(blessed dualvar looks_like_number refaddr reftype weaken);

# Of the message in hand: its tokens, the copies that it has had, and those of the request if it is one.
our (@tokens, %met, $request);

my (%lent, %lent_id, $last_lent);
my (%copy, %copy_id, %kept, $last_copy);

my $NUMERIC = B::SVf_IOK | B::SVf_NOK;
my $is_bool = defined &builtin::is_bool ? \&builtin::is_bool : sub { $_[0] eq '' };

# A plain array, hash or scalar that is to be lent, not copied.
sub live { bless [ $_[0] ], 'PerlTkTs::Live' }

sub take_back {
    delete $lent_id{ refaddr $lent{$_} }, delete $lent{$_} for grep { $lent{$_} } @_;
}

sub lent_ids { sort { $b <=> $a } keys %lent }

sub kind_of { my $kind = reftype $_[0]; $kind =~ /^(?:REF|LVALUE|VSTRING)$/ ? 'SCALAR' : $kind }

# The items, the pairs or the value.
sub contents_of {
    my $kind = reftype $_[0];
    return $kind eq 'ARRAY' ? @{ $_[0] } : $kind eq 'HASH' ? %{ $_[0] } : ${ $_[0] };
}

sub is_same {
    return !defined $_[1] if !defined $_[0];
    return ref $_[1] && refaddr $_[0] == refaddr $_[1] if ref $_[0];
    return defined $_[1] && !ref $_[1] && $_[0] eq $_[1];
}

sub has_changed {
    my ($thing, $crossed) = @{ $_[0] }{qw(thing crossed)};
    my @now = contents_of($thing);
    return 1 if @now != @$crossed;
    return grep { !is_same($now[$_], $crossed->[$_]) } 0 .. $#now if reftype $thing ne 'HASH';
    my %before = @$crossed;
    return grep { !exists $before{$_} || !is_same($thing->{$_}, $before{$_}) } keys %$thing;
}

# Makes the changes that the other side has made, and leaves ours. A constant stays as it is.
sub merge_into {
    my ($thing, $crossed, $now) = (@{ $_[0] }{qw(thing crossed)}, $_[1]);
    local ($@, $SIG{__DIE__});
    if (reftype $thing eq 'HASH') {
        my %before = @$crossed;
        my %now    = @$now;
        exists $now{$_} or delete $thing->{$_} for keys %before;
        exists $before{$_} && is_same($before{$_}, $now{$_}) or eval { $thing->{$_} = $now{$_} } for keys %now;
    }
    elsif (reftype $thing eq 'ARRAY') {
        $#$thing = $#$now if @$now != @$crossed;
        is_same($crossed->[$_], $now->[$_]) or eval { $thing->[$_] = $now->[$_] } for 0 .. $#$now;
    }
    elsif (!is_same($crossed->[0], $now->[0])) { eval { $$thing = $now->[0] } }
}

sub note_crossing {
    my ($id, $thing, $contents) = @_;
    my $is_kept = $id % 2 && kind_of($thing) eq 'SCALAR';
    return if !$request && !$is_kept && !$copy{$id};
    my $copy = $copy{$id} ||= { id => $id, address => refaddr $thing };
    @$copy{qw(thing crossed)} = ($thing, $contents);
    $copy_id{ $copy->{address} = refaddr $thing } = $id;
    if ($is_kept) { weaken $copy->{thing}; $kept{$id} = $copy }
    elsif ($request) { $copy->{uses}++; push @$request, $copy }
}

sub forget_copy {
    my ($id, $address) = @{ $_[0] }{qw(id address)};
    delete $copy_id{$address} if $copy_id{$address} == $id;
    delete $kept{$id};
    delete $copy{$id};
}

sub end_request { --$_->{uses} or forget_copy($_) for splice @{ $_[0] } }

sub changed_copies { map { $_->{thing} } grep { $_->{thing} && has_changed($_) } @_, values %kept }

# The ids of the other side's scalars that nothing here refers to any more.
sub dropped_copies { map { forget_copy($_); $_->{id} } grep { !$_->{thing} } values %kept }

sub put_list {
    push @tokens, 'i' . @_;
    for (@_) {
        my $value = $_;
        if (ref $value)      { put_reference($value); next }
        if (!defined $value) { push @tokens, 'u';     next }
        my $flags = B::svref_2object(\$value)->FLAGS;
        if ($flags & B::SVf_POK) {
            if    ($flags & $NUMERIC && $is_bool->($value))           { push @tokens, $value ? 't' : 'f' }
            elsif ($flags & $NUMERIC && !looks_like_number("$value")) { put_tagged('d', 0 + $value, "$value") }
            elsif (utf8::is_utf8($value)) { utf8::encode($value); push @tokens, "c$value" }
            else                          { push @tokens, "b$value" }
        }
        elsif ($flags & B::SVf_IOK)   { push @tokens, "i$value" }
        elsif (ref \$value eq 'GLOB') { put_reference(\*$value) }
        else                          { push @tokens, 'n' . pack 'd<', $value }
    }
}

sub put_tagged {
    my $tag = shift;
    my $at  = @tokens;
    put_list(@_);
    $tokens[$at] = $tag;
}

sub put_reference {
    my ($thing, $is_live) = @_;
    my $class = blessed $thing;
    return ref $thing->[0] ? put_reference($thing->[0], 1) : put_only($thing->[0]) if $class eq 'PerlTkTs::Live';
    my $origin = origin_of($thing);
    return push @tokens, "B$origin" if $origin;
    return put_tagged('r', re::regexp_pattern($thing)) if $class eq 'Regexp' && re::is_regexp($thing);

    my ($kind, $address) = (kind_of($thing), refaddr $thing);
    my $known = $copy{ $copy_id{$address} };
    undef $known if $known && !$known->{thing};
    my $is_plain = !defined $class && $kind =~ /^(?:ARRAY|HASH|SCALAR)$/;
    if (!$is_plain || !($known && $kept{ $known->{id} }) && ($is_live || $lent_id{$address})) {
        my $id = $lent_id{$address} ||= ++$last_lent;
        $lent{$id} = $thing;
        no overloading;
        return put_tagged("L$id", $kind eq 'HASH' && tied %$thing ? "tied $kind" : $kind, $class);
    }

    return push @tokens, "=$met{$address}[0]" if $met{$address};
    my $id       = $known ? $known->{id} : ($last_copy += 2);
    my @contents = contents_of($thing);
    $met{$address} = [ $id, $thing ];
    note_crossing($id, $thing, \@contents) if $request || $known;
    push @tokens, substr($kind, 0, 1) . $id;
    put_list(@contents);
}

sub put_only { my $at = @tokens; put_list($_[0]); splice @tokens, $at, 1 }

my %patterns;

sub pattern {
    my ($source, $flags) = @_;
    $flags =~ tr/adilmnpsux//cd;
    local $@;
    $patterns{$flags} ||= eval "sub { qr/\$_[0]/$flags }";
    return eval { $patterns{$flags}->($source) } || "(?^$flags:$source)";
}

sub take_list { map { take_value() } 1 .. substr shift @tokens, 1 }

sub take_value {
    my $rest = shift @tokens;
    my $tag  = substr $rest, 0, 1, '';
    return $rest     if $tag eq 'b';
    return 0 + $rest if $tag eq 'i';
    return undef     if $tag eq 'u';
    return $lent{$rest} if $tag eq 'B';
    if ($tag eq 'c') { utf8::decode($rest); return $rest }
    return unpack 'd<', $rest if $tag eq 'n';
    return $tag eq 't' if $tag eq 't' || $tag eq 'f';
    return $met{$rest} if $tag eq '=';
    return dualvar(take_value(), take_value())         if $tag eq 'd';
    return pattern(take_value(), take_value())         if $tag eq 'r';
    return stand_in($rest, take_value(), take_value()) if $tag eq 'L';

    my $known = $copy{$rest} && $copy{$rest}{thing};
    my $thing = $met{$rest} = $known || ($tag eq 'A' ? [] : $tag eq 'H' ? {} : \my $scalar);
    my @contents = take_list();
    if    ($known)      { merge_into($copy{$rest}, \@contents) }
    elsif ($tag eq 'A') { @$thing = @contents }
    elsif ($tag eq 'H') { %$thing = @contents }
    else                { $$thing = $contents[0] }
    note_crossing($rest, $thing, \@contents);
    return $thing;
}

1;
