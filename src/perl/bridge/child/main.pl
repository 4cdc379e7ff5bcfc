# Runs the modules that a converted program uses, at its request. ../conversation.ts is the other half.
package PerlTkTs;
use strict;
no warnings;
no strict 'refs';
use mro ();

BEGIN {
    (our $FOLDER = __FILE__) =~ s/[\w.]+\z//;
    require "$FOLDER$_.pl" for qw(symbols messages stand-ins process-state);
}
our (@tokens, %met, $request, $errno, %is_mirrored, %replaced);

open our $channel, '+<&=', 3 or die "no channel to the program: $!";
binmode $channel;
$| = 1;

my ($is_waiting, $files_loaded, @more_news);

# A program may well have a package of this name, which is loaded here only for our own use.
my %is_reported = (B => 1);

sub sub_named {
    my ($name, $may_autoload) = @_;
    return exists $replaced{$name} ? $replaced{$name} : exists &$name || $may_autoload ? \&$name : undef;
}

sub operators_of {
    my ($class) = @_;
    return if !$INC{'overload.pm'} || !overload::Overloaded($class);
    my %subs = map { $_ => overload::Method($class, $_) } map {split} values %overload::ops;
    my ($fallback) = map { ${"${_}::()"} } grep { defined &{"${_}::()"} } @{ mro::get_linear_isa($class) };
    return (\%subs, defined $fallback ? !!$fallback : undef);
}

sub call {
    my ($target, $context, $args, $shares, $from) = @_;
    my $run = ref $target ? \&call_sub : $from ? method_caller_in($from) : \&call_method;
    my @results;
    $! = $errno;
    if    ($context eq 'list') { @results = $run->($target, @$args) }
    elsif ($context eq 'void') { $run->($target, @$args) }
    else                       { $results[0] = $run->($target, @$args) }
    # Some modules leave the reason for a failure there.
    push @more_news, evalError => without_our_places($@) if ref $@ || length $@;
    return $shares ? map { live($_) } @results : @results;
}

# For an array, the key "length" is what it is in JavaScript.
sub by_kind {
    my %how = @_;
    return sub { my $how = $how{ kind_of($_[0]) } or return; &$how };
}

my %VERBS = (
    call      => \&call,
    sub       => \&sub_named,
    operators => \&operators_of,
    can       => sub { require IO::File if $_[0] eq 'IO::File'; !!$_[0]->can($_[1]) },
    bless     => sub { bless $_[0], $_[1]; () },
    adapter   => sub { bless \(my $handle = $_[0]), 'PerlTkTs::Adapter' },
    variable  => sub { live($_[0] eq '$' ? \${ $_[1] } : $_[0] eq '@' ? \@{ $_[1] } : \%{ $_[1] }) },
    load      => sub {
        my ($file, $module) = @_;
        $files_loaded = 0;
        require_file($file);
        return ($INC{$file}, map {"$_"} grep {defined} ${"${module}::VERSION"});
    },
    import => sub {
        my ($package, $module, $args, $reports) = @_;
        $files_loaded = 0;
        $is_reported{$package} = 1;
        my $parents = @{"${package}::ISA"};
        my ($before, $after) = import_into($package, $module, @$args);
        if (is_built_here($package, $parents)) {
            # Its file has been converted, so Perl must not read that for a class that builds on it.
            $INC{ "$package.pm" =~ s{::}{/}gr } //= 'converted';
            push @more_news, built => $package;
        }
        my @names = $reports ? grep { !origin_of($after->{$_}) && $_ ne '&DESTROY' } keys %$after : ();
        return map { [ substr($_, 1), live($after->{$_}), !is_same($before->{$_}, $after->{$_}) ] } @names;
    },
    end => sub { take_back(lent_ids()); CORE::exit 0 },
    do {
        no overloading;
        get => by_kind(
            HASH   => sub { live($_[0]{ $_[1] }) },
            ARRAY  => sub { $_[1] eq 'length' ? scalar @{ $_[0] } : live($_[0][ $_[1] ]) },
            SCALAR => sub { live(${ $_[0] }) },
        ),
        set => by_kind(
            HASH   => sub { $_[0]{ $_[1] } = $_[2]; () },
            ARRAY  => sub { $_[1] eq 'length' ? $#{ $_[0] } = $_[2] - 1 : ($_[0][ $_[1] ] = $_[2]); () },
            SCALAR => sub { ${ $_[0] } = $_[2]; () },
        ),
        has    => by_kind(HASH => sub { exists $_[0]{ $_[1] } }, ARRAY => sub { exists $_[0][ $_[1] ] }),
        remove => by_kind(HASH => sub { delete $_[0]{ $_[1] }; () }, ARRAY => sub { delete $_[0][ $_[1] ]; () }),
        keys   => by_kind(HASH => sub { keys %{ $_[0] } }, ARRAY => sub { 0 .. $#{ $_[0] } });
    },
);

my %NEWS = (mirror => \&mirror, released => \&take_back);

sub hang_up {
    undef $channel;
    CORE::exit 0;
}

sub new_packages {
    return if $files_loaded == keys %INC;
    $files_loaded = keys %INC;
    my @names = packages_beyond({ %is_reported, %is_mirrored });
    @is_reported{@names} = (1) x @names;
    return (packages => \@names);
}

# Sends @tokens, with the news.
sub transmit {
    local $request;
    put_list(splice(@more_news), new_packages(), changed_state(), map({ (dropped => 0 + $_) } dropped_copies()),
        map { (released => 0 + $_) } released());
    my $bytes = pack 'N/a*', pack '(N/a*)*', splice @tokens;
    for (my $done = 0; $done < length $bytes;) {
        my $count = syswrite $channel, $bytes, length($bytes) - $done, $done;
        defined $count ? $done += $count : $!{EINTR} || hang_up();
    }
}

sub receive {
    my $bytes = '';
    $is_waiting = 1;
    while (length $bytes < 4 || length $bytes < 4 + unpack 'N', $bytes) {
        my $count = sysread $channel, $bytes, 65536, length $bytes;
        hang_up() if defined $count ? !$count : !$!{EINTR};
    }
    $is_waiting = 0;
    local (%met, $request);
    local @tokens = unpack 'x4 (N/a*)*', $bytes;
    my $verb = shift @tokens;
    $request = [] if $VERBS{$verb};
    my $message = { verb => $verb, values => [ take_list() ], copies => $request };
    undef $request;
    () = take_list();
    my @news = take_list();
    while (my ($name, $value) = splice @news, 0, 2) {
        $NEWS{$name} ? $NEWS{$name}->($value) : adopt_state($name, $value);
    }
    return $message;
}

sub put_reply {
    my ($message, $verb) = splice @_, 0, 2;
    $errno  = 0 + $!;
    %met    = ();
    @tokens = $verb;
    put_list(@_);
    put_list(changed_copies(@{ $message->{copies} }));
}

sub serve {
    my ($message) = @_;
    local (@tokens, %met, $request, $@);
    $! = $errno;
    eval { put_reply($message, 'return', $VERBS{ $message->{verb} }->(@{ $message->{values} })); 1 }
        or put_reply($message, 'die', without_our_places($@));
    # Destructors may have requests, which the program hears only until it has the reply.
    end_request($message->{copies});
    %$message = %met = ();
    $@ = '';
    transmit();
}

# Has the program do something, and gives its answer.
sub ask {
    return if !$channel;
    $errno = 0 + $!;
    local (@tokens, %met, $_);
    local $request = my $copies = [];
    push @tokens, shift;
    put_list(@_);
    put_list(changed_copies());
    transmit();
    my $message;
    serve($message) while $VERBS{ ($message = receive())->{verb} };
    end_request($copies);
    $! = $errno;
    die $message->{values}[0] if $message->{verb} eq 'die';
    return @{ $message->{values} };
}

sub load_in_program {
    my ($file) = @_;
    my ($path) = grep {-f} map {"$_/$file"} grep { !ref } @INC;
    local ($!, $/);
    return if $file eq 'Tk.pm' || !$path || !open my $source, '<', $path;
    return readline($source) =~ /\bTk\b/ && (ask('widgets', $file, $path))[0];
}

$SIG{__WARN__} = sub {
    $channel && ${^GLOBAL_PHASE} ne 'DESTRUCT' ? ask('warn', without_our_places($_[0])) : print STDERR $_[0];
};

# The terminal sends this to the program too, which may mean to live on.
$SIG{INT} = sub { return if $is_waiting; $SIG{INT} = 'DEFAULT'; kill INT => $$ };

*CORE::GLOBAL::exit = sub (;$) { ask('exit', @_); CORE::exit($_[0] || 0) };
*CORE::GLOBAL::fork = sub () {
    my $child = CORE::fork;
    if (defined $child && !$child) { close $channel; undef $channel }
    return $child;
};

serve(receive()) while 1;
