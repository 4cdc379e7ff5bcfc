# What stands here for an object, a sub, a handle or a class of the program.
package PerlTkTs;
use strict;
no warnings;
no strict 'refs';
use Scalar::Util qw(refaddr weaken);

my (%stand_in, %origin, %holders, %unheld);
our (%is_mirrored, %replaced, $is_comparing);

# The program's number for what this stands in for, if it is a stand-in.
sub origin_of {
    my $id = $origin{ refaddr $_[0] } or return;
    return refaddr $stand_in{$id} == refaddr $_[0] ? $id : ();
}

# The numbers of the things that have no stand-in any more.
sub released {
    my @ids = grep { !$holders{$_} } keys %unheld;
    %unheld = ();
    delete @holders{@ids}, delete @stand_in{@ids};
    return @ids;
}

sub context { $_[0] ? 'list' : defined $_[0] ? 'scalar' : 'void' }

# The last argument is @_, which the program may write to, as it may to $_.
sub call_back {
    my $args    = pop;
    my @results = ask(@_, context(wantarray), $args, \$_);
    return wantarray ? @results : $results[0];
}

# A block that compares is given $a and $b as its arguments.
sub call_sub_back {
    my ($id, $args) = @_;
    return call_back('call', $id, $args) if !defined $main::a || $is_comparing;
    local $is_comparing = 1;
    return call_back('call', $id, [ $main::a, $main::b ]);
}

sub stand_in {
    my ($id, $kind, $class) = @_;
    my $thing = $stand_in{$id};
    if (!$thing) {
        my $holder = bless { id => 0 + $id }, 'PerlTkTs::' . ucfirst lc $kind;
        if    ($kind eq 'HASH')   { tie %{ $thing = {} }, 'PerlTkTs::Holder', $holder }
        elsif ($kind eq 'ARRAY')  { tie @{ $thing = [] }, 'PerlTkTs::Holder', $holder }
        elsif ($kind eq 'SCALAR') { tie ${ $thing = \my $scalar }, 'PerlTkTs::Holder', $holder }
        elsif ($kind eq 'CODE')   { $thing = sub { call_sub_back($holder->{id}, \@_) } }
        else {
            # The tie serves Perl's own functions, and the layer serves code in C.
            local $!;
            open $thing, '+<:via(PerlTkTs::Layer)', $id;
            tie *$thing, 'PerlTkTs::Holder', bless $holder, 'PerlTkTs::Glob';
        }
        $holders{$id}++;
        weaken($stand_in{$id} = $thing);
        $origin{ $holder->{address} = refaddr $thing } = $id;
    }
    return defined $class ? bless $thing, $class : $thing;
}

# Gives a package the program's subs, and if it is the program's own class, its parents and its operators.
# Perl has had this module since 5.22.
my $named = eval { require Sub::Util; \&Sub::Util::set_subname } || sub { $_[1] };

sub mirror {
    my ($package, $subs, $parents, $operators) = @{ $_[0] };
    for my $name (keys %$subs) {
        my $full = "${package}::$name";
        # It finds the program's latest sub itself, and Perl may have wrapped it since.
        next if exists $replaced{$full};
        $replaced{$full} = defined &$full ? \&$full : undef;
        # Some modules tell a package's methods from what it has imported by their names.
        *$full = $named->($full, $subs->{$name});
    }
    return if !$parents;
    $is_mirrored{$package} = 1;
    @{"${package}::ISA"} = @$parents;
    # The end of a stand-in is not that of the object.
    *{"${package}::DESTROY"} = sub {
        my ($inherited) = grep {$_} map { $is_mirrored{$_} ? () : $_->UNIVERSAL::can('DESTROY') } @$parents;
        goto &$inherited if $inherited && !origin_of($_[0]);
    };
    if (@$operators) { require overload; overload::OVERLOAD($package, @$operators) }
}

# The parent of a class whose methods only the program can find.
package PerlTkTs::Forwarder {
    require overload;
    overload->import(
        '""'     => sub { PerlTkTs::origin_of($_[0]) ? (PerlTkTs::ask('text', $_[0]))[0] : overload::StrVal($_[0]) },
        '0+'     => sub { Scalar::Util::refaddr($_[0]) },
        bool     => sub {1},
        fallback => 1,
    );

    sub AUTOLOAD { my $self = shift; PerlTkTs::call_back('method', $self, our $AUTOLOAD =~ s/.*:://r, \@_) }
    sub can      { my $self = shift; UNIVERSAL::can($self, @_) || PerlTkTs::call_back('method', $self, 'can', \@_) }
    sub isa      { my $self = shift; UNIVERSAL::isa($self, @_) || PerlTkTs::call_back('method', $self, 'isa', \@_) }
    sub fileno   { CORE::fileno $_[0] }
    sub DESTROY  { }
}

# Each stand-in has one, which notices when it goes. For a tied variable it is the object behind it.
package PerlTkTs::Holder {
    *$_ = sub { $_[1] } for qw(TIEHASH TIEARRAY TIESCALAR TIEHANDLE);
    @{"PerlTkTs::${_}::ISA"} = __PACKAGE__ for qw(Hash Array Scalar Code Glob);

    sub ask    { my ($self, $verb, @args) = @_; (PerlTkTs::ask($verb, $self->{id}, @args))[0] }
    sub FETCH  { $_[0]->ask('get', $_[1]) }
    sub STORE  { $_[0]->ask('set', $_[1], PerlTkTs::live($_[2])) }
    sub EXISTS { $_[0]->ask('has', $_[1]) }
    sub DELETE { $_[0]->ask('remove', $_[1]) }

    sub DESTROY {
        my ($id, $address) = @{ $_[0] }{qw(id address)};
        delete $origin{$address} if $origin{$address} == $id;
        $unheld{$id} = 1 if !--$holders{$id};
    }
}

package PerlTkTs::Hash {
    sub names    { PerlTkTs::ask('keys', $_[0]{id}) }
    sub FIRSTKEY { $_[0]{keys} = [ $_[0]->names ]; $_[0]->NEXTKEY }
    sub NEXTKEY  { shift @{ $_[0]{keys} } }
    sub SCALAR   { scalar(() = $_[0]->names) }
    sub CLEAR    { my ($self) = @_; $self->DELETE($_) for $self->names }
}

package PerlTkTs::Array {
    require Tie::Array;
    push our @ISA, 'Tie::Array';

    sub FETCHSIZE { $_[0]->ask('get', 'length') }
    sub STORESIZE { $_[0]->ask('set', 'length', $_[1]) }
}

package PerlTkTs::Scalar {
    sub FETCH { $_[0]->SUPER::FETCH('value') }
    sub STORE { $_[0]->SUPER::STORE('value', $_[1]) }
}

package PerlTkTs::Glob {
    my %methods = qw(PRINT print PRINTF printf WRITE syswrite READ read GETC getc CLOSE close SEEK seek TELL tell
        BINMODE binmode);
    for my $name (keys %methods) {
        *$name = sub { my $self = shift; scalar PerlTkTs::call_back('method', $self->{id}, $methods{$name}, \@_) };
    }

    sub READLINE { PerlTkTs::call_back('method', $_[0]{id}, wantarray ? 'getlines' : 'getline', []) }
    sub EOF      { scalar PerlTkTs::call_back('method', $_[0]{id}, 'eof', []) }

    # Its descriptor is one of another process. Perl has -1 for a handle without one.
    sub FILENO { PerlTkTs::call_back('method', $_[0]{id}, 'opened', []) ? -1 : undef }
}

package PerlTkTs::Layer {
    sub PUSHED { bless {}, $_[0] }
    sub OPEN   { $_[0]{id} = 0 + $_[1] }
    sub READ   { PerlTkTs::Glob::READ($_[0], $_[1], $_[2]) }
    sub WRITE  { PerlTkTs::Glob::PRINTF($_[0], '%s', $_[1]) ? length $_[1] : -1 }
    sub SEEK   { PerlTkTs::Glob::SEEK(@_[ 0 .. 2 ]) ? 0 : -1 }
    sub TELL   { PerlTkTs::Glob::TELL($_[0]) }
    sub EOF    { PerlTkTs::Glob::EOF($_[0]) }
    sub FILENO {-1}
    *$_ = sub {0} for qw(CLOSE FLUSH ERROR BINMODE);
}

# The other way round: the program ties a handle of its own to this, to use one of ours.
package PerlTkTs::Adapter {
    sub PRINT    { my $fh = ${ +shift }; print {$fh} @_ }
    sub PRINTF   { my $fh = ${ +shift }; printf {$fh} @_ }
    sub WRITE    { syswrite ${ $_[0] }, $_[1], $_[2] // length $_[1], $_[3] // 0 }
    sub READ     { read ${ $_[0] }, $_[1], $_[2], $_[3] // 0 }
    sub READLINE { readline ${ $_[0] } }
    sub GETC     { getc ${ $_[0] } }
    sub EOF      { eof ${ $_[0] } }
    sub SEEK     { seek ${ $_[0] }, $_[1], $_[2] }
    sub TELL     { tell ${ $_[0] } }
    sub BINMODE  { binmode ${ $_[0] }, $_[1] // ':raw' }
    sub CLOSE    { close ${ $_[0] } }
    sub FILENO   { defined fileno ${ $_[0] } ? -1 : undef }
}

1;
