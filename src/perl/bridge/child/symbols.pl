# What packages hold, and how modules are loaded into them.
package PerlTkTs;
use strict;
no warnings;
no strict 'refs';
use B ();

our $FOLDER;

# For the front of @INC. The toolkit is not Perl/Tk, so that must not be loaded beside it.
# The program loads the modules that make widgets, if it is running.
sub refuse_toolkit {
    my (undef, $file) = @_;
    return \'1;' if defined &load_in_program && load_in_program($file);
    die "Can't locate $file: Perl/Tk is not loaded for a module that stays in Perl.\n" if $file =~ m{^Tk(?:\.pm$|/)};
    return;
}

# The program's calls are made from here, so that a module sees them come from main.
{
    package main;
    sub PerlTkTs::call_sub { my $sub = shift; $sub->(@_) }
    sub PerlTkTs::call_method { my $name = shift; my $self = \shift; $$self->$name(@_) }
    sub PerlTkTs::require_file { require $_[0] }
}

my %callers;

# What calls a method from another package, for a module that looks for subs in its caller.
sub method_caller_in {
    my ($package) = @_;
    die "Bad package name '$package'" if $package !~ /\A\w+(?:::\w+)*\z/;
    return $callers{$package}
        ||= eval qq{package $package;\n#line 1 "${FOLDER}symbols.pl"\nsub { my \$name = shift; shift->\$name(\@_) }};
}

# Leaves a gap wherever a message names a line of ours.
sub without_our_places {
    my ($complaint) = @_;
    return $complaint if ref $complaint;
    my $place = qr/ at \Q$FOLDER\E[\w-]+\.pl line \d+/;
    my $hook  = \&refuse_toolkit;
    $complaint =~ s/^\t(?:PerlTkTs::|main::__ANON__|eval ).*$place\n//mg;
    $complaint =~ s/$place/ at \0/g;
    $complaint =~ s/ \Q$hook\E//;
    return $complaint;
}

sub names_in { grep { /^\w+$/ } keys %{"$_[0]::"} }

# The packages with subs or parents, but for those that $known has.
sub packages_beyond {
    my ($known, $outer) = @_;
    my @inner = map { /^(\w+)::$/ && !/^(?:main|PerlTkTs)::/ ? $outer ? "${outer}::$1" : $1 : () }
        keys %{ ($outer || 'main') . '::' };
    return map {
        my $package = $_;
        my $is_new  = !$known->{$package}
            && grep { $_ eq 'ISA' ? @{"${package}::ISA"} : defined &{"${package}::$_"} } names_in($package);
        ($is_new ? $package : (), packages_beyond($known, $package));
    } @inner;
}

# A package's subs and imported variables, by their names with sigils.
sub imports_of {
    my ($package) = @_;
    my %flags = ('$' => B::GVf_IMPORTED_SV, '@' => B::GVf_IMPORTED_AV, '%' => B::GVf_IMPORTED_HV);
    my %slots = ('$' => 'SCALAR', '@' => 'ARRAY', '%' => 'HASH');
    my %found;
    for my $name (names_in($package)) {
        my $glob = \*{"${package}::$name"};
        $found{"&$name"} = \&$glob if exists &{"${package}::$name"};
        my $flags = B::svref_2object($glob)->GvFLAGS;
        $found{"$_$name"} = *$glob{ $slots{$_} } for grep { $flags & $flags{$_} } keys %flags;
    }
    return \%found;
}

# Calls a module's import as a "use" in that package does. Returns imports_of the package before and after.
sub import_into {
    my ($package, $module, @args) = @_;
    my $run    = method_caller_in($package);
    my $before = imports_of($package);
    $run->('import', $module, @args);
    return ($before, imports_of($package));
}

# Whether an import has begun to build a class or a role in the package, as those of Moose and its like do.
sub is_built_here {
    my ($package, $parents_before) = @_;
    my @parents = @{"${package}::ISA"};
    my $has_new = grep { !/^Exporter\b/ } @parents[ $parents_before .. $#parents ];
    return $has_new || 2 == grep { defined &{"${package}::$_"} } qw(has with);
}

1;
